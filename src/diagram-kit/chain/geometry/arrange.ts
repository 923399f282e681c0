import { wholeNumbers } from '#math/grid';
import { distance, type Point } from '../../shapes';

type Pair = readonly [number, number];

const MAX_PASSES = 6;
/** Penalties, in the unit of an arrow's squared length. Vertical distance costs extra, because screens are wide. */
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

/** The cost of the states in `moved` and of their arrows. It returns early if the lengths alone reach `limit`. */
function layoutCost(positions: Point[], pairs: Pair[], moved: number[], limit: number): number {
  let cost = 0;
  const own = pairs.filter(([a, b]) => moved.includes(a) || moved.includes(b));
  for (const [a, b] of own) {
    cost += distance(positions[a], positions[b]) ** 2 + COST.row * Math.abs(positions[a][1] - positions[b][1]);
  }
  if (cost >= limit) return cost;
  for (const pair of pairs) {
    const [a, b] = [positions[pair[0]], positions[pair[1]]];
    for (const [c, d] of own) if (cross(a, b, positions[c], positions[d])) cost += COST.crossing;
    for (const state of own.includes(pair) ? positions.keys() : moved) {
      if (passesThrough(a, b, positions[state])) cost += COST.throughState;
    }
  }
  return cost;
}

function depthFirstOrder(count: number, pairs: Pair[]): number[] {
  const met = new Set<number>();
  const visit = (state: number): void => {
    if (met.has(state)) return;
    met.add(state);
    for (const [a, b] of pairs) if (a === state || b === state) visit(a + b - state);
  };
  for (let state = 0; state < count; state++) visit(state);
  return [...met];
}

/** Local search: moves or swaps one state at a time, for as long as that lowers the cost. */
function improved(start: Point[], pairs: Pair[], cells: Point[]): Point[] {
  let positions = start;
  for (let pass = 0, before: Point[] = []; pass < MAX_PASSES && before !== positions; pass++) {
    before = positions;
    for (const state of start.keys()) {
      for (const cell of cells) {
        const other = positions.indexOf(cell);
        if (other === state || distance(cell, positions[state]) > 3) continue;
        const moved = other < 0 ? [state] : [state, other];
        const tried = (other < 0 ? positions : positions.with(other, positions[state])).with(state, cell);
        const present = layoutCost(positions, pairs, moved, Infinity) - 1e-9;
        if (layoutCost(tried, pairs, moved, present) < present) positions = tried;
      }
    }
  }
  return positions;
}

/** Places states on a grid so that arrows are short and seldom cross. It adds rows if the board is too small. */
export function arrange(
  count: number,
  links: { from: number; to: number }[],
  board: { columns: number; rows: number },
): Point[] {
  const joined = links.filter(({ from, to }) => from !== to).map(({ from, to }): Pair => [from, to]);
  const pairs = [...new Map(joined.map((pair) => [`${Math.min(...pair)} ${Math.max(...pair)}`, pair])).values()];
  const order = depthFirstOrder(count, pairs);
  const fewestRows = Math.ceil(count / board.columns);
  const columns = Math.min(count, board.columns);
  const rows = Math.max(board.rows, fewestRows + Number(fewestRows > 2));
  const cells = Array.from({ length: columns * rows }, (_, i): Point => [i % columns, Math.floor(i / columns)]);
  // Each try starts with the states in depth-first order, in rows that alternate in direction.
  const tries = wholeNumbers(fewestRows, rows).map((used) => {
    const width = Math.ceil(count / used);
    const start = order.map((_, state) => {
      const [row, along] = [Math.floor(order.indexOf(state) / width), order.indexOf(state) % width];
      return cells[row * columns + (row % 2 ? width - 1 - along : along)];
    });
    const positions = improved(start, pairs, cells);
    return { positions, cost: layoutCost(positions, pairs, order, Infinity) };
  });
  const { positions } = tries.reduce((best, next) => (next.cost < best.cost ? next : best));
  const closedUp = (axis: number): number[] =>
    [...new Set(positions.map((position) => position[axis]))].sort((a, b) => a - b);
  const [xs, ys] = [closedUp(0), closedUp(1)];
  // The first state belongs at the top left, where reading starts.
  for (const [axis, lines] of [xs, ys].entries())
    if (2 * lines.indexOf(positions[0][axis]) >= lines.length) lines.reverse();
  return positions.map(([x, y]) => [xs.indexOf(x), ys.indexOf(y)]);
}
