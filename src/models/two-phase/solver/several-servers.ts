import { brief, Refusal, type Work } from '#framework';
import { batchSizes } from './cycle';
import { neverSmall, planFor } from './plan';
import { arrivalsPerPhase } from './small-batches';
import { CORNER, type Cycle, MAX_STEPS, type System } from './types';

const MAX_SERVERS = 1e6;
/** Complex numbers kept, at 16 bytes each. */
const MAX_ENTRIES = 1.2e7;

/**
 * Given n, S has the mean n/c + Σ (1/j − 1/c) and the variance n/c² + Σ (1/j² − 1/c²), both over j ≤ min(n, c). These
 * are linear in n from c on. So the moments of n and S solve linear equations, given only P(n = k) for k < c.
 */
function cycleFrom(system: System, arrivals: Float64Array): Cycle {
  const { lambda, beta, c } = system;
  const [b, slack] = [lambda / beta, (c - lambda) / c];
  const sizes = batchSizes(system, arrivals, c);
  const sumsUpTo = { mean: 0, variance: 0 };
  // Sums over k < c, weighted by P(n = k).
  const small = { probability: 0, size: 0, mean: 0, square: 0, product: 0, shortfall: 0 };
  for (let k = 1; k < c; k++) {
    sumsUpTo.mean += 1 / k - 1 / c;
    sumsUpTo.variance += 1 / (k * k) - 1 / (c * c);
    small.probability += sizes[k];
    small.size += sizes[k] * k;
    small.mean += sizes[k] * sumsUpTo.mean;
    small.square += sizes[k] * (sumsUpTo.mean ** 2 + sumsUpTo.variance);
    small.product += sizes[k] * k * sumsUpTo.mean;
    small.shortfall += sizes[k] * (c - k) * (c - k - 1);
  }
  const large = 1 - small.probability;
  const size = (lambda * (small.mean + large * sumsUpTo.mean) + arrivals[0] + b) / slack;
  const product = small.product + (size - small.size) * sumsUpTo.mean;
  const square = small.square + large * (sumsUpTo.mean ** 2 + sumsUpTo.variance);
  const timeSquared = ((2 * size * (1 + b)) / (c * c) + (2 * product) / c + square) / (slack * (2 - slack));
  // A batch of n > c waits (n − c)(n − c + 1) / 2c in all.
  const pairs = 2 * b * size + lambda * lambda * timeSquared;
  const waiting = (pairs + (c - 1) * (c - 2 * size) - small.shortfall) / (2 * c);
  return { arrivals, size, timeSquared, waiting };
}

/** Exhaustive service with a finite number of servers, two or more. */
export function severalServersCycle(system: System, work: Work, budget = MAX_STEPS): Cycle {
  if (system.c > MAX_SERVERS) {
    throw new Refusal(
      'too-large',
      `Batches would outnumber the servers, and that is solved for at most ${brief(MAX_SERVERS)} of them. ` +
        'Use fewer servers, or infinitely many.',
    );
  }
  if (neverSmall(system)) return cycleFrom(system, new Float64Array(CORNER.columns));
  const plan = planFor(system);
  if (plan.cost > budget || plan.nodesUsed * system.c > MAX_ENTRIES) {
    throw new Refusal(
      'too-large',
      `The batch sizes would take more than the limit of ${brief(budget)} steps or 200 MB to solve. ` +
        'Use fewer servers, or infinitely many.',
    );
  }
  return cycleFrom(system, arrivalsPerPhase(system, plan, work));
}
