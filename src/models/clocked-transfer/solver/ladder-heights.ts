import { NotConverged } from '#math/convergence';
import { sum } from '#math/grid';
import { type Counts, lastOf, termAt } from './counts';

/**
 * The ascending ladder heights of a random walk with negative drift: the amounts by which it passes its record. The
 * walk's maximum is a geometric sum of them. So its probabilities, and all their tail sums, obey the renewal equation
 * x(k) = Σ ascending[j] x(k − j).
 */
export interface LadderHeights {
  /** For j ≥ 1, the probability that the walk ever passes its record, and does so by j. */
  ascending: Float64Array;
  /** 1 − Σ ascending: the probability that it never does. */
  defect: number;
}

const MAX_ROUNDS = 500;
const SETTLED = 1e-14;

/** The ascending factor from the descending one: x[j] = f[j] + Σ descending[i] x[j + i], from the largest j down. */
function solveAscending(f: Float64Array, descending: Float64Array, x: Float64Array): void {
  for (let j = x.length - 1; j >= 1; j--) {
    let total = f[j];
    for (let i = Math.min(descending.length - 1, x.length - 1 - j); i >= 1; i--) total += descending[i] * x[j + i];
    x[j] = total;
  }
}

/**
 * The Wiener–Hopf factorization of a walk with these steps and mean step −`slack`, by Grassmann and Jain's iteration.
 * Nothing is subtracted. Scaling the descending heights to sum to 1 keeps the convergence fast as the slack nears 0.
 */
export function ladderHeightsOf(step: Counts, slack: number): LadderHeights {
  const up = new Float64Array(Math.max(lastOf(step), 0) + 1).map((_, j) => termAt(step, j));
  const down = new Float64Array(1 - step.first).map((_, j) => (j === 0 ? 0 : termAt(step, -j)));
  const ascending = new Float64Array(up.length);
  const next = new Float64Array(down.length);
  let moving = sum(down);
  const descending = down.map((term) => term / moving);
  for (let round = 0, change = 1; change > SETTLED; round++) {
    if (round === MAX_ROUNDS) throw new NotConverged('The factorization of the embedded chain');
    solveAscending(up, descending, ascending);
    for (let j = 1; j < descending.length; j++) {
      let total = down[j];
      for (let i = Math.min(ascending.length - 1, descending.length - 1 - j); i >= 1; i--)
        total += ascending[i] * descending[j + i];
      next[j] = total;
    }
    moving = sum(next);
    change = 0;
    for (let j = 1; j < descending.length; j++) {
      change += Math.abs(next[j] / moving - descending[j]);
      descending[j] = next[j] / moving;
    }
  }
  solveAscending(up, descending, ascending);
  const climbing = sum(ascending) / moving;
  if (climbing < 0.5) return { ascending: ascending.map((rise) => rise / moving), defect: 1 - climbing };
  // Near the stability limit, 1 − Σ ascending cancels. Wald's identity gives it from the slack and the mean descent.
  const defect = slack / (moving * sum(descending.map((fall, j) => j * fall)));
  return { ascending: ascending.map((rise) => (rise / moving) * ((1 - defect) / climbing)), defect };
}

/** P(maximum + X = k) for k < `length`, where X is independent of the walk. */
export function maximumPlus({ ascending, defect }: LadderHeights, X: Counts, length: number): Float64Array {
  const p = new Float64Array(length);
  for (let k = X.first; k < length; k++) {
    let total = defect * termAt(X, k);
    for (let j = Math.min(ascending.length - 1, k); j >= 1; j--) total += ascending[j] * p[k - j];
    // Subnormal numbers are slow, and rounding can keep them from ever reaching 0.
    p[k] = total < 1e-305 ? 0 : total;
  }
  return p;
}

/**
 * Σ x(i) over all i ≥ k, for a sequence that continues past its array by the renewal equation. Summing that equation
 * gives the infinite part in closed form, so nothing is truncated. `x` must be at least as long as `ascending`.
 */
export function tailSums({ ascending, defect }: LadderHeights, x: Float64Array): Float64Array {
  let [total, ascendingFrom] = [0, 0];
  for (let j = ascending.length - 1; j >= 1; j--) {
    ascendingFrom += ascending[j];
    total += (ascendingFrom * x[x.length - j]) / defect;
  }
  const sums = new Float64Array(x.length);
  for (let k = x.length - 1; k >= 0; k--) {
    total += x[k];
    sums[k] = total;
  }
  return sums;
}
