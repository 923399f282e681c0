import { NotConverged } from '../../convergence';
import { rescale } from '../../dense';
import { sum } from '../../grid';
import type { Progress, SparseChain } from '../chain';
import { dissect } from './dissection';
import { Elimination, LikelierState } from './fronts';
import { graphOf } from './graph';

const MAX_REFERENCES = 8;

/** The last state of a random walk, which is usually a likely state. Lehmer's generator makes the walk repeatable. */
function randomWalk({ size, firstMove, targets, rates }: SparseChain, start: number): number {
  let state = start;
  for (let step = 1, seed = 1; step < 2 * size; step++) {
    const end = firstMove[state + 1];
    let total = 0;
    for (let k = firstMove[state]; k < end; k++) if (targets[k] !== state) total += rates[k];
    seed = (seed * 16807) % 2147483647;
    let left = (total * seed) / 2147483647;
    let k = firstMove[state];
    for (; k < end - 1; k++) {
      if (targets[k] !== state) left -= rates[k];
      if (left <= 0) break;
    }
    state = targets[k];
  }
  return state;
}

/**
 * The stationary distribution of an irreducible chain, or null if that takes more than `maxWork` multiplications. Every
 * probability is found as a multiple of a reference state's. If the multiples overflow, a likelier state is tried.
 */
export function eliminate(chain: SparseChain, maxWork: number, progress?: Progress): Float64Array | null {
  for (let tries = 0, start = 0; tries < MAX_REFERENCES; tries++) {
    const dissection = dissect(graphOf(chain), randomWalk(chain, start), maxWork);
    if (!dissection) return null;
    let done = 0;
    const onWork = (work: number): void => {
      done += work;
      progress?.(Math.min(done / dissection.root.work / 1.2, 1));
    };
    try {
      const weights = new Elimination(chain, dissection, onWork).solve();
      return rescale(weights, 1 / sum(weights));
    } catch (error) {
      if (!(error instanceof LikelierState)) throw error;
      start = error.state;
    }
  }
  throw new NotConverged('The elimination');
}
