// Why src/math/dense is written by hand: each of its routines against the same one in ml-matrix.
import { inverse, Matrix, solve } from 'ml-matrix';
import { brief } from '#framework';
import {
  fromRows,
  fundamentalMatrix,
  geometricSum,
  kronecker,
  largest,
  multiply,
  ones,
  rowTimes,
  Sparse,
  timesColumn,
} from '#math/dense';
import { sum } from '#math/grid';
import { stationary } from '#math/gth';
import { seededRandom } from '#simulation/random';
import { type Row, type Suite, timeOf } from '../harness';

/** The phases of a level while a slider moves, and in a large solve. */
const ORDERS = [16, 128];
const TIMES_FASTER = 2;
const BUDGET_MS = 150;

/** Solves π Q = 0, with the first equation replaced by Σ π = 1. */
function stationaryBySolving(rates: number[][]): Matrix {
  const Q = new Matrix(rates).sub(Matrix.diag(rates.map(sum)));
  return solve(Q.transpose().setRow(0, [...ones(rates.length)]), Matrix.eye(rates.length, 1));
}

type Pair = [ours: () => ArrayLike<number> | undefined, theirs: () => Matrix];

function pairsOf(order: number): Record<string, Pair> {
  const random = seededRandom(1);
  const rows = Array.from({ length: order }, () => Array.from({ length: order }, () => random.uniform() / order));
  const [A, B, x] = [fromRows(rows), new Matrix(rows), rows[0]];
  const [leak, complement] = [rows.map((row) => 1 - sum(row)), Matrix.eye(order).sub(B)];
  const [row, column] = [Matrix.rowVector(x), Matrix.columnVector(x)];
  const [arrivals, pool] = [Sparse.identity(2), Sparse.identity(order / 2)];
  return {
    Product: [() => multiply(A, A).data, () => B.mmul(B)],
    'Row times matrix': [() => rowTimes(x, A), () => row.mmul(B)],
    'Matrix times column': [() => timesColumn(A, x), () => B.mmul(column)],
    'Fundamental matrix': [() => fundamentalMatrix(A, leak).data, () => inverse(complement)],
    'Solve with I − R': [() => geometricSum(A)?.timesColumn(x), () => solve(complement, column)],
    'Stationary distribution': [() => stationary(A), () => stationaryBySolving(rows)],
    'Kronecker product of sparse blocks': [
      () => kronecker(arrivals, pool).toDense().data,
      () => Matrix.eye(2).kroneckerProduct(Matrix.eye(order / 2)),
    ],
  };
}

function timesFaster(what: string, [ours, theirs]: Pair): number {
  const [got, wanted] = [ours() ?? [], theirs().to1DArray()];
  if (!wanted.every((value, i) => Math.abs(got[i] - value) < 1e-12)) throw new Error(`${what}: the answers differ.`);
  return timeOf(theirs, BUDGET_MS) / timeOf(ours, BUDGET_MS);
}

/** A nearly decomposable chain: a symmetric random walk, so π is uniform, whose two halves are joined by a tiny rate. */
function accuracy(): Row {
  const states = [...Array(16).keys()];
  const rates = states.map((i) => states.map((j) => (Math.abs(i - j) !== 1 ? 0 : i + j === 15 ? 1e-12 : 1 / (i + j))));
  const errorOf = (pi: ArrayLike<number>): number => largest(states.map((n) => Math.abs(16 * pi[n] - 1)));
  const [ours, theirs] = [stationary(fromRows(rates)), stationaryBySolving(rates).to1DArray()].map(errorOf);
  return {
    what: 'Largest relative error of a stationary probability, where the rates span 12 decades',
    result: `${brief(ours, 2)} by GTH, against ${brief(theirs, 2)} by ml-matrix`,
    target: 'under 1e-13',
    met: ours < 1e-13,
  };
}

export const run: Suite = async () => {
  const pairs = ORDERS.map(pairsOf);
  const speeds = Object.keys(pairs[0]).map((what): Row => {
    const ratios = pairs.map((atOrder) => timesFaster(what, atOrder[what]));
    return {
      what: `${what}, at orders ${ORDERS.join(' and ')}, against ml-matrix`,
      result: `${ratios.map((ratio) => `${brief(ratio, 2)}×`).join(' and ')} faster`,
      target: `at least ${TIMES_FASTER}× at one of them`,
      met: Math.max(...ratios) >= TIMES_FASTER,
    };
  });
  return [...speeds, accuracy()];
};
