import { type Move, movesFrom, type System } from '#chains';
import { unlessRefused } from '#framework';
import { sum } from '#math/grid';

/** How much of a chain a picture has room for. */
export interface Room {
  /** A chain of up to this many states is drawn whole. */
  whole: number;
  /** The most columns of a whole chain's grid. */
  line: number;
  /** The grid for a part of a larger one. */
  columns: number;
  rows: number;
  /** The states of a part that fits no grid. */
  loose: number;
  /** With more arrows than this, fewer states are drawn. */
  arrows: number;
}

export interface Window {
  states: number[][];
  /** Out of each state. */
  moves: Move[][];
  whole: boolean;
  /** Where the variables give the states a natural place: one runs across, and the rest pick the row. */
  cells?: { x: number; y: number }[];
}

/** None where the rules are at fault. In discrete time, a state with no rule takes a step to itself. */
function movesOf(system: System, state: number[]): Move[] {
  const moves = unlessRefused(() => movesFrom(system, state));
  return moves?.length === 0 && system.discrete
    ? [{ to: state, rate: 1, action: 'stay', line: Infinity }]
    : (moves ?? []);
}

/** The states that are the fewest moves from `centre`, nearest first. */
function nearest(system: System, centre: number[], most: number): number[][] {
  const found = new Map([[String(centre), centre]]);
  for (const state of found.values()) {
    for (const { to } of movesOf(system, state)) {
      if (found.size === most) return [...found.values()];
      found.set(String(to), to);
    }
  }
  return [...found.values()];
}

export function compareStates(a: number[], b: number[]): number {
  const first = a.findIndex((value, i) => value !== b[i]);
  return first < 0 ? 0 : a[first] - b[first];
}

function ranks(tuples: number[][]): number[] {
  const distinct = [...new Set(tuples.toSorted(compareStates).map(String))];
  return tuples.map((tuple) => distinct.indexOf(String(tuple)));
}

function gridOf(states: number[][], across: number): { xs: number[]; ys: number[]; columns: number; rows: number } {
  const xs = ranks(states.map((state) => [state[across]]));
  const ys = ranks(states.map((state) => state.toSpliced(across, 1)));
  return { xs, ys, columns: Math.max(...xs) + 1, rows: Math.max(...ys) + 1 };
}

function widestVariable({ variables }: System, states: number[][]): number {
  const spreads = variables.map(
    ({ unbounded }, v) => new Set(states.map((state) => state[v])).size + (unbounded ? 2 : 0),
  );
  return spreads.indexOf(Math.max(...spreads));
}

/** Of the states around the first, those in the nearest columns, and in the rows met first. */
function cropped(around: number[][], across: number, { columns, rows }: Room): number[][] {
  const gap = (value: number): number => Math.abs(value - around[0][across]);
  const values = [...new Set(around.map((state) => state[across]))].sort((a, b) => gap(a) - gap(b)).slice(0, columns);
  const inColumns = around.filter((state) => values.includes(state[across]));
  const rowOf = (state: number[]): string => String(state.toSpliced(across, 1));
  const kept = [...new Set(inColumns.map(rowOf))].slice(0, rows);
  return inColumns.filter((state) => kept.includes(rowOf(state)));
}

/** A sparse grid wastes room, and its arrows are long. */
const MIN_FILL = 0.34;
/** The states searched for each cell of a grid. */
const SEARCHED = 6;

export function fitsWhole(system: System, room: Room): boolean {
  return nearest(system, system.start, room.whole + 1).length <= room.whole;
}

/** A chain, or the part of it around one state. It explores little else, so the chain may be of any size. */
export function windowOf(system: System, room: Room, centre: number[], onGrid: boolean): Window {
  const whole = fitsWhole(system, room);
  const around = nearest(system, whole ? system.start : centre, SEARCHED * room.columns * room.rows);
  const across = widestVariable(system, around);
  const inGrid = whole ? around : cropped(around, across, room);
  const { xs, ys, columns, rows } = gridOf(inGrid, across);
  const loose = whole ? around : around.slice(0, room.loose);
  const suits =
    onGrid &&
    (whole || inGrid.includes(around[1])) &&
    columns <= room.line &&
    rows <= room.rows &&
    inGrid.length >= Math.max(MIN_FILL * columns * rows, Math.min(room.columns, loose.length));
  const states = suits ? inGrid : loose;
  const cells = suits ? xs.map((x, i) => ({ x, y: ys[i] })) : undefined;
  const moves = states.map((state) => movesOf(system, state));
  const drawn = new Set(states.map(String));
  const arrows = sum(moves.map((own) => new Set(own.map(({ to }) => String(to)).filter((to) => drawn.has(to))).size));
  if (arrows <= room.arrows) return { states, moves, whole, cells };
  // So few states cannot have too many arrows.
  const few = Math.floor(Math.sqrt(room.arrows));
  return windowOf(system, { ...room, whole: few, loose: few }, centre, false);
}
