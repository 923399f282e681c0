/** A row-major matrix on one flat array. */
export interface Dense {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

/** A sparse matrix in coordinate form. Entries with the same row and column add up. */
export interface Entries {
  readonly rows: number;
  readonly cols: number;
  readonly row: number[];
  readonly col: number[];
  readonly value: number[];
}

const SLAB_LENGTH = 8192;
let slab = new ArrayBuffer(0);
let slabUsed = SLAB_LENGTH;

/** A vector of zeros. Short vectors share one buffer, because allocating a buffer costs more than their arithmetic. */
export function vector(length: number): Float64Array {
  if (length > SLAB_LENGTH / 4) return new Float64Array(length);
  if (slabUsed + length >= SLAB_LENGTH) {
    slab = new ArrayBuffer(SLAB_LENGTH * Float64Array.BYTES_PER_ELEMENT);
    slabUsed = 0;
  }
  slabUsed += length;
  return new Float64Array(slab, (slabUsed - length) * Float64Array.BYTES_PER_ELEMENT, length);
}

export function vectorOf(values: ArrayLike<number>): Float64Array {
  const copy = vector(values.length);
  copy.set(values);
  return copy;
}

export function zeros(rows: number, cols = rows): Dense {
  return { rows, cols, data: vector(rows * cols) };
}

/** A larger buffer is not worth keeping: its arithmetic dwarfs the cost of making it. */
const MAX_KEPT_LENGTH = 400_000;

/**
 * Returns a function that lends one matrix of any size, not cleared. Each call overwrites the matrix of the call
 * before. Reusing the memory matters because allocating a matrix costs more than a sparse product.
 */
export function scratchMatrix(): (rows: number, cols?: number) => Dense {
  let kept = new Float64Array(0);
  return (rows, cols = rows) => {
    const length = rows * cols;
    if (length > MAX_KEPT_LENGTH) return zeros(rows, cols);
    if (length > kept.length) kept = new Float64Array(Math.ceil(1.3 * length));
    return { rows, cols, data: kept.subarray(0, length) };
  };
}

export function ones(length: number): Float64Array {
  return vector(length).fill(1);
}

export function fromRows(entries: number[][]): Dense {
  const matrix = zeros(entries.length, entries[0]?.length ?? 0);
  for (const [i, row] of entries.entries()) matrix.data.set(row, i * matrix.cols);
  return matrix;
}

export function toRows({ rows, cols, data }: Dense): number[][] {
  return Array.from({ length: rows }, (_, i) => Array.from(data.subarray(i * cols, (i + 1) * cols)));
}

export function copyOf({ rows, cols, data }: Dense): Dense {
  return { rows, cols, data: vectorOf(data) };
}

/** y += factor · x. Returns y. */
export function addScaled(y: Float64Array, x: ArrayLike<number>, factor = 1): Float64Array {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
  return y;
}

/** x *= factor. Returns x. */
export function rescale(x: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] *= factor;
  return x;
}

export function dot(x: ArrayLike<number>, y: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  return total;
}

export function largest(x: ArrayLike<number>): number {
  let most = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < x.length; i++) most = Math.max(most, x[i]);
  return most;
}

/**
 * M x, about four times faster than ml-matrix in the `dense` benchmark; a delay's tail takes one such product a step.
 * Four rows are summed at a time, so that they share the loads of x and their additions can overlap.
 */
export function timesColumn({ rows, cols, data }: Dense, x: ArrayLike<number>): Float64Array {
  const y = vector(rows);
  for (let i = 0; i < rows; i += 4) {
    const i1 = Math.min(i + 1, rows - 1);
    const i2 = Math.min(i + 2, rows - 1);
    const i3 = Math.min(i + 3, rows - 1);
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    for (let j = 0; j < cols; j++) {
      const factor = x[j];
      s0 += data[i * cols + j] * factor;
      s1 += data[i1 * cols + j] * factor;
      s2 += data[i2 * cols + j] * factor;
      s3 += data[i3 * cols + j] * factor;
    }
    y[i] = s0;
    y[i1] = s1;
    y[i2] = s2;
    y[i3] = s3;
  }
  return y;
}

/** x M, about five times faster than ml-matrix in the `dense` benchmark. Two columns are summed at a time. */
export function rowTimes(x: ArrayLike<number>, { rows, cols, data }: Dense): Float64Array {
  const y = vector(cols);
  for (let j = 0; j < cols; j += 2) {
    const beside = j + 1 < cols ? 1 : 0;
    let left = 0;
    let right = 0;
    for (let i = 0, at = j; i < rows; i++, at += cols) {
      left += x[i] * data[at];
      right += x[i] * data[at + beside];
    }
    y[j] = left;
    y[j + beside] = right;
  }
  return y;
}

export function rowSums(matrix: Dense): Float64Array {
  return timesColumn(matrix, ones(matrix.cols));
}
