import { type Dense, rescale } from './dense/matrix';
import { sum } from './grid';

/** Weights are scaled down on passing this, since the first state may be rarer than the rest by any factor. */
const RESCALE_ABOVE = 1e100;

/**
 * The stationary distribution of a chain with one closed class, from its rates or its transition probabilities.
 * The Grassmann–Taksar–Heyman algorithm never reads the diagonal and never subtracts, so each probability is
 * nonnegative and has a small relative error. Zeros are skipped: a banded chain costs n² times its bandwidth.
 */
export function stationary({ rows: n, data }: Dense): Float64Array {
  const rates = data.slice();
  const leaving = new Float64Array(n);
  let first = n - 1;
  for (; first > 0; first--) {
    const row = first * n;
    for (let j = 0; j < first; j++) leaving[first] += rates[row + j];
    // No way back to the earlier states: they are transient.
    if (leaving[first] === 0) break;
    for (let j = 0; j < first; j++) rates[row + j] /= leaving[first];
    for (let i = 0; i < first; i++) {
      const rate = rates[i * n + first];
      if (rate === 0) continue;
      for (let to = i * n, from = row, end = row + first; from < end; ) rates[to++] += rate * rates[from++];
    }
  }
  const pi = new Float64Array(n);
  pi[first] = 1;
  for (let k = first + 1; k < n; k++) {
    let inflow = 0;
    for (let i = first; i < k; i++) inflow += pi[i] * rates[i * n + k];
    if (inflow > RESCALE_ABOVE * leaving[k]) {
      rescale(pi, leaving[k] / inflow);
      pi[k] = 1;
    } else {
      pi[k] = inflow / leaving[k];
    }
  }
  return rescale(pi, 1 / sum(pi));
}
