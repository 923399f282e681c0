import { censor, copyOf, type Dense, rescale } from './dense';
import { sum } from './grid';

/** Unnormalized probabilities are rescaled above this, because the first state may be extremely rare. */
const RESCALE_ABOVE = 1e100;

/**
 * The stationary distribution of a chain with one closed class, from its rates or its transition probabilities, by the
 * Grassmann–Taksar–Heyman (GTH) algorithm. It never reads the diagonal and never subtracts, so each probability is
 * nonnegative and has a small relative error. In the `dense` benchmark, a linear solve with ml-matrix is over 20 times
 * slower, and keeps only five digits on a stiff chain.
 */
export function stationary(chain: Dense): Float64Array {
  const censored = copyOf(chain);
  // Elimination stops at the state with no way back to earlier ones, which are therefore transient.
  const first = censor(censored, true) - 1;
  const { rows: n, data: rates } = censored;
  const pi = new Float64Array(n);
  pi[first] = 1;
  for (let k = first + 1; k < n; k++) {
    const leaving = rates[k * n + k];
    let inflow = 0;
    for (let i = first; i < k; i++) inflow += pi[i] * rates[i * n + k];
    if (inflow > RESCALE_ABOVE * leaving) {
      rescale(pi, leaving / inflow);
      pi[k] = 1;
    } else {
      pi[k] = inflow / leaving;
    }
  }
  return rescale(pi, 1 / sum(pi));
}
