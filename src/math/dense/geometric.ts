import { copyOf, type Dense, vectorOf } from './matrix';
import { censor } from './operations';

/** Products with I + R + R² + … = (I − R)⁻¹. */
export interface GeometricSum {
  timesColumn(x: ArrayLike<number>): Float64Array;
  rowTimes(x: ArrayLike<number>): Float64Array;
}

/**
 * LU-factors I − R, for a nonnegative R. The result is undefined if the series diverges.
 * ml-matrix's LU is over ten times slower in the `dense` benchmark. It also exchanges rows, which an M-matrix does not
 * need. Without exchanges, a pivot that is not positive shows that the series diverges.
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
