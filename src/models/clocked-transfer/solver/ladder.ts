import { NotConverged } from '#math/convergence';
import { sum } from '#math/grid';
import { type Counts, lastOf, termAt } from './counts';

/**
 * The all-time maximum of a random walk that drifts down is a geometric number of independent record rises. So its
 * probabilities, and all their tail sums, go on for ever by the recurrence x(k) = Σ rises[j] x(k − j).
 */
export interface Ladder {
  /** By j from 1: the chance that the walk ever passes its record, and does so by j. */
  rises: Float64Array;
  /** 1 − Σ rises: the chance that it never does. */
  noRise: number;
}

const MAX_ROUNDS = 500;
const SETTLED = 1e-14;

/** One half of the factorization from the other: x[j] = f[j] + Σ falls[i] x[j + i], from the far end. */
function solveRises(f: Float64Array, falls: Float64Array, x: Float64Array): void {
  for (let j = x.length - 1; j >= 1; j--) {
    let total = f[j];
    for (let i = Math.min(falls.length - 1, x.length - 1 - j); i >= 1; i--) total += falls[i] * x[j + i];
    x[j] = total;
  }
}

/**
 * The Wiener–Hopf factorization of a walk with these steps and mean step −`slack`, by Grassmann and Jain's iteration.
 * Nothing is subtracted, and scaling the falls to sum to 1 keeps it quick right up to zero slack.
 */
export function ladderOf(step: Counts, slack: number): Ladder {
  const up = new Float64Array(Math.max(lastOf(step), 0) + 1).map((_, j) => termAt(step, j));
  const down = new Float64Array(1 - step.first).map((_, j) => (j === 0 ? 0 : termAt(step, -j)));
  const rises = new Float64Array(up.length);
  const next = new Float64Array(down.length);
  let moving = sum(down);
  const falls = down.map((term) => term / moving);
  for (let round = 0, change = 1; change > SETTLED; round++) {
    if (round === MAX_ROUNDS) throw new NotConverged('The factorization of the embedded chain');
    solveRises(up, falls, rises);
    for (let j = 1; j < falls.length; j++) {
      let total = down[j];
      for (let i = Math.min(rises.length - 1, falls.length - 1 - j); i >= 1; i--) total += rises[i] * falls[j + i];
      next[j] = total;
    }
    moving = sum(next);
    change = 0;
    for (let j = 1; j < falls.length; j++) {
      change += Math.abs(next[j] / moving - falls[j]);
      falls[j] = next[j] / moving;
    }
  }
  solveRises(up, falls, rises);
  const climbing = sum(rises) / moving;
  if (climbing < 0.5) return { rises: rises.map((rise) => rise / moving), noRise: 1 - climbing };
  // Near the limit 1 − Σ rises cancels. Wald's identity gives it from the slack and the mean fall.
  const noRise = slack / (moving * sum(falls.map((fall, j) => j * fall)));
  return { rises: rises.map((rise) => (rise / moving) * ((1 - noRise) / climbing)), noRise };
}

/** P(maximum + X = k) for k < `length`, where X is independent of the walk. */
export function maximumPlus({ rises, noRise }: Ladder, X: Counts, length: number): Float64Array {
  const p = new Float64Array(length);
  for (let k = X.first; k < length; k++) {
    let total = noRise * termAt(X, k);
    for (let j = Math.min(rises.length - 1, k); j >= 1; j--) total += rises[j] * p[k - j];
    // Subnormal numbers are slow, and rounding can keep them from ever reaching 0.
    p[k] = total < 1e-305 ? 0 : total;
  }
  return p;
}

/**
 * Σ x(i) over all i ≥ k, for a sequence that goes on past its array by the ladder's recurrence. Summing that recurrence
 * gives the endless part in closed form, so nothing is truncated. The array must be at least as long as the rises.
 */
export function tailSums({ rises, noRise }: Ladder, x: Float64Array): Float64Array {
  let [total, risesFrom] = [0, 0];
  for (let j = rises.length - 1; j >= 1; j--) {
    risesFrom += rises[j];
    total += (risesFrom * x[x.length - j]) / noRise;
  }
  const sums = new Float64Array(x.length);
  for (let k = x.length - 1; k >= 0; k--) {
    total += x[k];
    sums[k] = total;
  }
  return sums;
}
