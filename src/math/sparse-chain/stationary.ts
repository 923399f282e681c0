import { BandedChain } from '../banded-chain';
import { NotConverged } from '../convergence';
import { clamp } from '../grid';
import type { Progress, SparseChain } from './chain';
import { eliminate } from './elimination';
import { Iteration } from './iteration';

/** Elimination gives every probability a small relative error. Iteration only makes the total absolute error small. */
export const METHODS = ['elimination', 'iteration'] as const;
export type Method = (typeof METHODS)[number];

/** Banded GTH is the fastest method up to this many multiplications a state, and this many stored entries. */
const NARROW_BAND = 2500;
const MAX_BAND_ENTRIES = 2e7;
/** Multiplications allowed for nested dissection: at least LITTLE_WORK, and MAX_WORK once iteration has failed. */
const LITTLE_WORK = 1e8;
const MAX_WORK = 3e11;
/** Each iterative method is abandoned after it has followed this many moves. */
const MAX_FOLLOWED = 2e10;

/** The longest steps down and up, among the first `size` states. */
function bandOf({ firstMove, targets }: SparseChain, size: number): [down: number, up: number] {
  let [down, up] = [0, 0];
  for (let i = 0; i < size; i++) {
    for (let k = firstMove[i], end = firstMove[i + 1]; k < end; k++) {
      const step = targets[k] < size ? targets[k] - i : 0;
      if (step > up) up = step;
      else if (-step > down) down = -step;
    }
  }
  return [down, up];
}

function byBand(
  { size, firstMove, targets, rates }: SparseChain,
  down: number,
  up: number,
  progress?: Progress,
): Float64Array {
  const band = new BandedChain(size, down, up);
  for (let i = 0; i < size; i++)
    for (let k = firstMove[i]; k < firstMove[i + 1]; k++) band.add(i, targets[k], rates[k]);
  return band.stationary(progress);
}

/**
 * The stationary distribution of an irreducible chain. A chain with a narrow band, or a two-dimensional one, is solved
 * by elimination. A chain of many dimensions mixes quickly, and is solved by iteration. `renewal` is the index of the
 * last state, if its probability needs relative accuracy however small it is.
 */
export function stationary(
  chain: SparseChain,
  progress?: Progress,
  renewal?: number,
): { pi: Float64Array; method: Method } {
  const { size } = chain;
  const [down, up] = bandOf(chain, size);
  if (down * up <= NARROW_BAND && size * (down + up) <= MAX_BAND_ENTRIES)
    return { pi: byBand(chain, down, up, progress), method: 'elimination' };

  // The number of iterations is roughly proportional to size / bandwidth, so elimination gets a budget of the same
  // order.
  const bandwidth = Math.max(Math.min(...(renewal === undefined ? [down, up] : bandOf(chain, renewal))), 1);
  const workOfStep = 3 * (chain.targets.length + 5 * size);
  const budget = clamp((30 * workOfStep * size) / bandwidth, LITTLE_WORK, MAX_WORK);
  const direct = (bandwidth / 4) ** 3 < budget ? eliminate(chain, budget, progress) : null;
  if (direct) return { pi: direct, method: 'elimination' };

  const steps = Math.min(MAX_FOLLOWED / workOfStep, 3000);
  const iterated = new Iteration(chain, progress, renewal).byKrylov(steps);
  if (iterated) return { pi: iterated, method: 'iteration' };
  const eliminated = budget < MAX_WORK ? eliminate(chain, MAX_WORK, progress) : null;
  if (eliminated) return { pi: eliminated, method: 'elimination' };
  const aggregated = new Iteration(chain, progress, renewal).byAggregation(steps / 5);
  if (aggregated) return { pi: aggregated, method: 'iteration' };
  throw new NotConverged('The stationary distribution');
}
