import { wholeNumbers } from '#math/grid';
import { distance, type Point } from './shapes';

type Pair = readonly [number, number];

const MAX_PASSES = 6;
/** In squared cells of an arrow's length. Rows cost a little, as screens are wide. */
const COST = { crossing: 3, throughState: 9, row: 0.35 };

function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

function passesThrough(a: Point, b: Point, state: Point): boolean {
  const within = (state[0] - a[0]) * (state[0] - b[0]) + (state[1] - a[1]) * (state[1] - b[1]) < 0;
  return within && Math.abs(turn(a, b, state)) < 0.3 * distance(a, b);
}

/** How untidy the states in `moved` and their arrows are. */
function untidiness(places: Point[], pairs: Pair[], moved: number[], limit: number): number {
  let cost = 0;
  const own = pairs.filter(([a, b]) => moved.includes(a) || moved.includes(b));
  for (const [a, b] of own) {
    cost += distance(places[a], places[b]) ** 2 + COST.row * Math.abs(places[a][1] - places[b][1]);
  }
  if (cost >= limit) return cost;
  for (const pair of pairs) {
    const [a, b] = [places[pair[0]], places[pair[1]]];
    for (const [c, d] of own) if (cross(a, b, places[c], places[d])) cost += COST.crossing;
    for (const state of own.includes(pair) ? places.keys() : moved) {
      if (passesThrough(a, b, places[state])) cost += COST.throughState;
    }
  }
  return cost;
}

/** The states in the order in which a walk along the arrows meets them. */
function walked(count: number, pairs: Pair[]): number[] {
  const met = new Set<number>();
  const visit = (state: number): void => {
    if (met.has(state)) return;
    met.add(state);
    for (const [a, b] of pairs) if (a === state || b === state) visit(a + b - state);
  };
  for (let state = 0; state < count; state++) visit(state);
  return [...met];
}

/** Moves or swaps one state at a time, for as long as that tidies the picture. */
function tidied(start: Point[], pairs: Pair[], cells: Point[]): Point[] {
  let places = start;
  for (let pass = 0, before: Point[] = []; pass < MAX_PASSES && before !== places; pass++) {
    before = places;
    for (const state of start.keys()) {
      for (const cell of cells) {
        const other = places.indexOf(cell);
        if (other === state || distance(cell, places[state]) > 3) continue;
        const moved = other < 0 ? [state] : [state, other];
        const tried = (other < 0 ? places : places.with(other, places[state])).with(state, cell);
        const present = untidiness(places, pairs, moved, Infinity) - 1e-9;
        if (untidiness(tried, pairs, moved, present) < present) places = tried;
      }
    }
  }
  return places;
}

/** Cells of a grid for the states of any chain, with short arrows that seldom cross. It takes more rows if it must. */
export function arrange(
  count: number,
  links: { from: number; to: number }[],
  board: { columns: number; rows: number },
): Point[] {
  const joined = links.filter(({ from, to }) => from !== to).map(({ from, to }): Pair => [from, to]);
  const pairs = [...new Map(joined.map((pair) => [`${Math.min(...pair)} ${Math.max(...pair)}`, pair])).values()];
  const order = walked(count, pairs);
  const fewestRows = Math.ceil(count / board.columns);
  const columns = Math.min(count, board.columns);
  const rows = Math.max(board.rows, fewestRows + Number(fewestRows > 2));
  const cells = Array.from({ length: columns * rows }, (_, i): Point => [i % columns, Math.floor(i / columns)]);
  // The walk is laid out as a snake, in rows of several lengths.
  const tries = wholeNumbers(fewestRows, rows).map((used) => {
    const width = Math.ceil(count / used);
    const start = order.map((_, state) => {
      const [row, along] = [Math.floor(order.indexOf(state) / width), order.indexOf(state) % width];
      return cells[row * columns + (row % 2 ? width - 1 - along : along)];
    });
    const places = tidied(start, pairs, cells);
    return { places, cost: untidiness(places, pairs, order, Infinity) };
  });
  const { places } = tries.reduce((best, next) => (next.cost < best.cost ? next : best));
  const closedUp = (axis: number): number[] => [...new Set(places.map((place) => place[axis]))].sort((a, b) => a - b);
  const [xs, ys] = [closedUp(0), closedUp(1)];
  // The first state belongs at the top left, where reading starts.
  for (const [axis, lines] of [xs, ys].entries())
    if (2 * lines.indexOf(places[0][axis]) >= lines.length) lines.reverse();
  return places.map(([x, y]) => [xs.indexOf(x), ys.indexOf(y)]);
}
