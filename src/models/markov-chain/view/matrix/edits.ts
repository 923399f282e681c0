import { sum } from '#math/grid';
import { namesOf } from '../../figures/naming';
import type { MatrixChain } from '../../parameters';

export type Cell = readonly [x: number, y: number];

/** Removes the rounding error from a sum of typed decimals. */
const tidy = (value: number): number => Number(value.toFixed(14)) + 0;

export function leavingSum(row: number[], state: number): number {
  return sum(row.with(state, 0));
}

function withRow(chain: MatrixChain, state: number, row: number[]): MatrixChain {
  return { ...chain, matrix: chain.matrix.with(state, row) };
}

/** Sets the diagonal entry: 0 for rates, and for probabilities whatever makes the row sum to 1. */
function completed(kind: MatrixChain['kind'], row: number[], state: number): number[] {
  return row.with(state, kind === 'rates' ? 0 : Math.max(tidy(1 - leavingSum(row, state)), 0));
}

export function withArrow(chain: MatrixChain, from: number, to: number, value: number): MatrixChain {
  return withRow(chain, from, completed(chain.kind, chain.matrix[from].with(to, value), from));
}

/** Sets one entry. A row of probabilities is not rebalanced, so that a typing error shows in its sum. */
export function withEntry(chain: MatrixChain, from: number, to: number, value: number): MatrixChain {
  return chain.kind === 'rates'
    ? withArrow(chain, from, to, value)
    : withRow(chain, from, chain.matrix[from].with(to, value));
}

/** A new arrow has rate 1. A new probability takes half of the self-loop's, or else half of each other arrow's. */
export function withNewArrow(chain: MatrixChain, from: number, to: number): MatrixChain {
  const row = chain.matrix[from];
  if (from === to || row[to] > 0) return chain;
  if (chain.kind === 'rates') return withArrow(chain, from, to, 1);
  if (row[from] > 0) return withArrow(chain, from, to, row[from] / 2);
  const halved = row.map((probability) => probability / 2);
  return withRow(chain, from, halved.with(to, 0.5));
}

export function withRowScaled(chain: MatrixChain, state: number): MatrixChain {
  const row = chain.matrix[state].map((probability) => Math.max(probability, 0));
  const total = sum(row);
  return withRow(chain, state, total > 0 ? row.map((probability) => probability / total) : row.with(state, 1));
}

export function withName(chain: MatrixChain, state: number, name: string): MatrixChain {
  return { ...chain, names: namesOf(chain).with(state, name || String(state)) };
}

export function withCells(chain: MatrixChain, cells: Cell[]): MatrixChain {
  return { ...chain, x: cells.map(([x]) => x), y: cells.map(([, y]) => y) };
}

function withoutCells({ x: _x, y: _y, ...chain }: MatrixChain): MatrixChain {
  return chain;
}

/** Appends an absorbing state. Without `cells` for all states, the drawing is laid out again. */
export function withNewState(chain: MatrixChain, cells?: Cell[]): MatrixChain {
  const last = chain.matrix.length;
  const rows = [...chain.matrix.map((row) => [...row, 0]), completed(chain.kind, Array(last + 1).fill(0), last)];
  const grown = {
    ...withoutCells(chain),
    matrix: rows,
    ...(chain.names && { names: [...namesOf(chain), String(last)] }),
  };
  return cells ? withCells(grown, cells) : grown;
}

export function withoutState(chain: MatrixChain, state: number): MatrixChain {
  const others = <T>(items: T[]): T[] => items.toSpliced(state, 1);
  // A state that is named by its number is renamed when that number changes.
  const names =
    chain.names && others(namesOf(chain).map((name, i) => (name === String(i) && i > state ? String(i - 1) : name)));
  return {
    ...chain,
    matrix: others(chain.matrix).map((row, i) => completed(chain.kind, others(row), i)),
    start: chain.start === state ? 0 : chain.start - Number(chain.start > state),
    ...(names && { names }),
    ...(chain.x && chain.y && { x: others(chain.x), y: others(chain.y) }),
  };
}

/** Renumbers the states in the questions, so that they mean the same states after one is removed. */
export function renumbered(questions: string, removed: number): string {
  return questions.replace(/\bs\s*(<=|>=|!=|=|<|>)\s*(\d+)(?![\d.])/g, (whole, sign: string, digits: string) => {
    const state = Number(digits);
    if (state === removed && (sign === '=' || sign === '!=')) return String(sign === '!=');
    const moves = state > removed || (state === removed && (sign === '<=' || sign === '>'));
    return moves ? `s${sign}${state - 1}` : whole;
  });
}

/**
 * Switches between continuous and discrete time. Rates too large to be probabilities are divided by one power of ten.
 */
export function withKind(chain: MatrixChain, kind: MatrixChain['kind']): MatrixChain {
  const fastest = Math.max(...chain.matrix.map(leavingSum));
  const divisor = kind === 'rates' || fastest <= 1 ? 1 : 10 ** Math.ceil(Math.log10(fastest));
  const scaled = (row: number[]): number[] => row.map((rate) => Number((rate / divisor).toPrecision(15)));
  return { ...chain, kind, matrix: chain.matrix.map((row, state) => completed(kind, scaled(row), state)) };
}
