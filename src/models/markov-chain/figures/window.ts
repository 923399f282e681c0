import { type Move, movesFrom, type System } from '../../../chains';
import { unlessRefused } from '../../../framework';

/** How much of a chain a picture has room for. */
export interface Room {
  /** A chain of up to this many states is drawn whole. */
  whole: number;
  /** The grid for a part of a larger one. */
  columns: number;
  rows: number;
  /** The states of a part that fits no grid. */
  loose: number;
}

export interface Window {
  states: number[][];
  /** Out of each state. */
  moves: Move[][];
  whole: boolean;
  /** Where the variables give the states a natural place: one runs across, and the rest pick the row. */
  cells?: { x: number; y: number }[];
}

/** The states nearest to `centre` that `admits` lets in. A state whose rules are at fault has no moves here. */
function nearest(system: System, centre: number[], admits: (states: number[][]) => boolean): Window {
  const window: Window = { states: [centre], moves: [], whole: true };
  const seen = new Set([String(centre)]);
  for (const state of window.states) {
    const moves = unlessRefused(() => movesFrom(system, state)) ?? [];
    window.moves.push(moves);
    for (const { to } of moves) {
      if (seen.has(String(to))) continue;
      seen.add(String(to));
      if (admits([...window.states, to])) window.states.push(to);
      else window.whole = false;
    }
  }
  return window;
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

/** A sparse grid wastes room, and its arrows are long. */
const LEAST_FILL = 0.55;

/** A chain, or the part of it around one state. It explores nothing else, so the chain may be of any size. */
export function windowOf(system: System, room: Room, centre: number[], onGrid: boolean): Window {
  const fromStart = nearest(system, system.start, (states) => states.length <= room.whole);
  const across = widestVariable(system, fromStart.states);
  const gridded = (window: Window, mostColumns: number): Window | undefined => {
    const { xs, ys, columns, rows } = gridOf(window.states, across);
    const fits = columns <= mostColumns && rows <= room.rows && xs.length >= LEAST_FILL * columns * rows;
    return onGrid && fits ? { ...window, cells: xs.map((x, i) => ({ x, y: ys[i] })) } : undefined;
  };
  if (fromStart.whole) return gridded(fromStart, room.columns + 1) ?? fromStart;

  const inGrid = nearest(system, centre, (states) => {
    const { columns, rows } = gridOf(states, across);
    return columns <= room.columns && rows <= room.rows;
  });
  const window =
    (inGrid.states.length >= Math.min(room.columns, room.loose) && gridded(inGrid, room.columns)) ||
    nearest(system, centre, (states) => states.length <= room.loose);
  return { ...window, whole: false };
}
