import { type Dense, vectorOf } from './matrix';

/** Products with I + R + R² + … = (I − R)⁻¹. */
export interface GeometricSum {
  timesColumn(x: ArrayLike<number>): Float64Array;
  rowTimes(x: ArrayLike<number>): Float64Array;
}

/**
 * Factors I − R, for a nonnegative R. Undefined if the series diverges, which is when a pivot is not positive.
 * An M-matrix needs no pivoting. The factors are held with the signs off the diagonal reversed.
 */
export function geometricSum(R: Dense): GeometricSum | undefined {
  const n = R.rows;
  const lu = R.data.slice();
  const pivots = new Float64Array(n);
  for (let k = 0; k < n; k++) {
    pivots[k] = 1 - lu[k * n + k];
    if (!(pivots[k] > 0)) return undefined;
    for (let i = k + 1; i < n; i++) {
      const factor = lu[i * n + k] / pivots[k];
      lu[i * n + k] = factor;
      if (factor === 0) continue;
      for (let to = i * n + k + 1, from = k * n + k + 1, end = i * n + n; to < end; ) lu[to++] += factor * lu[from++];
    }
  }
  return {
    timesColumn(x) {
      const y = vectorOf(x);
      for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) y[i] += lu[i * n + j] * y[j];
      for (let i = n - 1; i >= 0; i--) {
        for (let j = i + 1; j < n; j++) y[i] += lu[i * n + j] * y[j];
        y[i] /= pivots[i];
      }
      return y;
    },
    rowTimes(x) {
      const y = vectorOf(x);
      for (let i = 0; i < n; i++) {
        y[i] /= pivots[i];
        for (let j = i + 1; j < n; j++) y[j] += y[i] * lu[i * n + j];
      }
      for (let i = n - 1; i > 0; i--) for (let j = 0; j < i; j++) y[j] += y[i] * lu[i * n + j];
      return y;
    },
  };
}
