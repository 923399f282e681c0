/** A row-major matrix on one flat array. */
export interface Dense {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

export function zeros(rows: number, cols = rows): Dense {
  return { rows, cols, data: new Float64Array(rows * cols) };
}

export function ones(length: number): Float64Array {
  return new Float64Array(length).fill(1);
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
  return { rows, cols, data: data.slice() };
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

/** M x. */
export function timesColumn({ rows, cols, data }: Dense, x: ArrayLike<number>): Float64Array {
  const y = new Float64Array(rows);
  for (let i = 0, at = 0; i < rows; i++) {
    let total = 0;
    for (let j = 0; j < cols; j++) total += data[at++] * x[j];
    y[i] = total;
  }
  return y;
}

/** x M. */
export function rowTimes(x: ArrayLike<number>, { rows, cols, data }: Dense): Float64Array {
  const y = new Float64Array(cols);
  for (let i = 0, at = 0; i < rows; i++) {
    const weight = x[i];
    for (let j = 0; j < cols; j++) y[j] += weight * data[at++];
  }
  return y;
}

export function rowSums(matrix: Dense): Float64Array {
  return timesColumn(matrix, ones(matrix.cols));
}
