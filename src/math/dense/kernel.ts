import { sum } from '../grid';
import type { Gather, Recurrence } from './gather';
import { type Dense, vectorOf } from './matrix';

/** A sparse matrix as operations on lines (rows or columns): line `to[e]` gains `factors[e]` times line `from[e]`. */
export interface Lines {
  along: 'rows' | 'columns';
  to: number[];
  from: number[];
  factors: number[];
}

/** The operations in which the matrix-analytic solvers spend their time. */
export interface Kernel {
  /** C = A B, or C += A B if `onto`. */
  multiply(C: Dense, A: Dense, B: Dense, onto: boolean): void;
  /** Sets the lines of C to sums of lines of B, which is a product with a sparse matrix. */
  combineLines(C: Dense, B: Dense, lines: Lines): void;
  /** See `censor`. */
  censor(M: Dense, conservative: boolean): number;
  /** See `fundamentalMatrix`. */
  fundamental(into: Dense, rates: Dense, absorption: ArrayLike<number>): void;
  /** See `iterate`. */
  iterate(state: Float64Array, recurrence: Recurrence, length: number, totals: Float64Array): void;
}

/** Sums a 2 × 2 tile at a time, which halves the loads. An odd last row or column is paired with itself. */
function multiply(
  { data: c }: Dense,
  { rows, cols: inner, data: a }: Dense,
  { cols, data: b }: Dense,
  onto: boolean,
): void {
  if (!onto) c.fill(0);
  for (let i = 0; i < rows; i += 2) {
    const below = i + 1 < rows ? 1 : 0;
    for (let j = 0; j < cols; j += 2) {
      const beside = j + 1 < cols ? 1 : 0;
      const corner = i * cols + j;
      let c00 = c[corner];
      let c01 = c[corner + beside];
      let c10 = c[corner + below * cols];
      let c11 = c[corner + below * cols + beside];
      for (let k = i * inner, end = k + inner, at = j; k < end; k++, at += cols) {
        const upper = a[k];
        const lower = a[k + below * inner];
        c00 += upper * b[at];
        c01 += upper * b[at + beside];
        c10 += lower * b[at];
        c11 += lower * b[at + beside];
      }
      c[corner] = c00;
      c[corner + beside] = c01;
      c[corner + below * cols] = c10;
      c[corner + below * cols + beside] = c11;
    }
  }
}

function combineLines(C: Dense, B: Dense, { along, to, from, factors }: Lines): void {
  // Line k starts at k · pitch. Its entries lie `cStep` apart in C, and `bStep` apart in B.
  const [pitch, length, cStep, bStep] = along === 'rows' ? [C.cols, C.cols, 1, 1] : [1, C.rows, C.cols, B.cols];
  C.data.fill(0);
  for (let e = 0; e < factors.length; e++) {
    for (let k = 0; k < length; k++)
      C.data[to[e] * pitch + k * cStep] += factors[e] * B.data[from[e] * pitch + k * bStep];
  }
}

function censor({ rows: n, data }: Dense, conservative: boolean): number {
  for (let k = n - 1; k >= 0; k--) {
    const row = k * n;
    const pivot = conservative ? sum(data.subarray(row, row + k)) : 1 - data[row + k];
    if (!(pivot > 0)) return k + 1;
    data[row + k] = pivot;
    for (let j = 0; j < k; j++) data[row + j] /= pivot;
    for (let i = 0; i < k; i++) {
      const rate = data[i * n + k];
      if (rate !== 0) for (let j = 0; j < k; j++) data[i * n + j] += rate * data[row + j];
    }
  }
  return 0;
}

/** Gauss–Jordan elimination, with each pivot summed from the rates that leave its state, as in GTH. */
function fundamental({ rows: n, data }: Dense, rates: Dense, absorption: ArrayLike<number>): void {
  data.set(rates.data);
  const exits = vectorOf(absorption);
  for (let k = 0; k < n; k++) {
    const pivotRow = k * n;
    let pivot = exits[k];
    for (let j = k + 1; j < n; j++) pivot += data[pivotRow + j];
    data[pivotRow + k] = 1;
    for (let j = 0; j < n; j++) data[pivotRow + j] /= pivot;
    const absorbed = exits[k] / pivot;
    for (let i = 0; i < n; i++) {
      const rate = data[i * n + k];
      if (i === k || rate === 0) continue;
      data[i * n + k] = 0;
      exits[i] += rate * absorbed;
      for (let j = 0, at = i * n; j < n; j++) data[at++] += rate * data[pivotRow + j];
    }
  }
}

function gather(next: Float64Array, state: Float64Array, { words, factors }: Gather, length: number): void {
  for (let word = 0, entry = 0; word < words.length; ) {
    const to = words[word++];
    for (let count = words[word++]; count > 0; count--) {
      const from = words[word++];
      const factor = factors[entry++];
      for (let k = 0; k < length; k++) next[to + k] += factor * state[from + k];
    }
  }
}

function iterate(state: Float64Array, { runs, singles }: Recurrence, length: number, totals: Float64Array): void {
  const next = new Float64Array(state.length);
  for (let step = 0; step < totals.length; step++) {
    gather(next.fill(0), state, runs, length);
    gather(next, state, singles, 1);
    totals[step] = sum(next.subarray(0, length));
    state.set(next);
  }
}

/** The kernel in JavaScript, for small matrices and wherever WebAssembly cannot run. */
export const plainKernel: Kernel = { multiply, combineLines, censor, fundamental, iterate };
