import { copyOf, type Dense, vectorOf } from './matrix';
import { censor } from './operations';

/** Products with I + R + R² + … = (I − R)⁻¹. */
export interface GeometricSum {
  timesColumn(x: ArrayLike<number>): Float64Array;
  rowTimes(x: ArrayLike<number>): Float64Array;
}

/**
 * Factors I − R, for a nonnegative R. Undefined if the series diverges, which is when a pivot is not positive.
 * An M-matrix needs no pivoting.
 */
export function geometricSum(R: Dense): GeometricSum | undefined {
  const factors = copyOf(R);
  if (censor(factors, false) > 0) return undefined;
  const { rows: n, data } = factors;
  return {
    timesColumn(x) {
      const y = vectorOf(x);
      for (let i = n - 1; i >= 0; i--) {
        let total = y[i];
        for (let j = i + 1; j < n; j++) total += data[i * n + j] * y[j];
        y[i] = total / data[i * n + i];
      }
      for (let i = 1; i < n; i++) for (let j = 0; j < i; j++) y[i] += data[i * n + j] * y[j];
      return y;
    },
    rowTimes(x) {
      const y = vectorOf(x);
      for (let i = n - 1; i > 0; i--) for (let j = 0, weight = y[i]; j < i; j++) y[j] += weight * data[i * n + j];
      for (let i = 0; i < n; i++) {
        y[i] /= data[i * n + i];
        for (let j = i + 1, weight = y[i]; j < n; j++) y[j] += weight * data[i * n + j];
      }
      return y;
    },
  };
}
