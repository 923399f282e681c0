// Uniformization (Jensen's method): a continuous-time chain is a discrete one whose steps come as a Poisson process.
import type { Dense } from './dense';
import { poissonRange, poissonTerms } from './poisson';

/** P = I + Q / rate, for a generator or subgenerator Q. `rate` must be at least the largest exit rate. */
export function uniformize(Q: Dense, rate = fastestRate(Q)): { P: Dense; rate: number } {
  return { rate, P: { ...Q, data: Q.data.map((value, at) => value / rate + Number(at % (Q.cols + 1) === 0)) } };
}

function fastestRate({ rows, data }: Dense): number {
  return Math.max(...Array.from({ length: rows }, (_, i) => -data[i * (rows + 1)]));
}

/**
 * A quantity at the time when `meanSteps` steps are expected, from its `values` after 0, 1, 2, … steps. It stays at
 * `limit` after the last of them. The Poisson weights that are left out sum to at most `tolerance`.
 */
export function poissonMixture(values: number[], meanSteps: number, tolerance: number, limit = 0): number {
  // In this case the Poisson count almost surely exceeds the list of values, and its range may be too wide to
  // enumerate.
  if (meanSteps > 2 * values.length + 400) return limit;
  const { first, last } = poissonRange(meanSteps, tolerance);
  if (first >= values.length) return limit;
  const weights = poissonTerms(meanSteps, last - first + 1, first);
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i] * (values[first + i] ?? limit);
  return total;
}
