import { brief, Refusal, type Work } from '../../../framework';
import { recentResults } from '../../../math/memo';
import type { ParallelParams } from '../parameters';
import { separateWaste } from './limits';
import { levelsNeeded, solveTwoQueues, type TwoQueues } from './two-queues';

/** The chain takes 2n³ bytes and about n⁴/32 steps: here 180 MB and a few seconds. */
const MOST_LEVELS = 450;

export interface Performance {
  wasteProbability: number;
  meanResponseTime: number;
  meanJobs: number;
  movesPerCustomer: number;
}

/** A curve keeps its points while the parameter along its axis is dragged. */
const remembered = recentResults<TwoQueues>(500);

/** Whether the queues are independent to double precision. A lone queue's ring leads back to itself. */
export function areSeparate({ queues, lambda, mu, alpha }: ParallelParams): boolean {
  // A queue forgets its length in a time of about 1/μ(1 − ρ)², and far slower jockeying leaves no trace.
  return queues === 1 || alpha / mu < 1e-17 * (1 - lambda / mu) ** 2;
}

/** Whether only simulation can tell. */
export function isUnsolved(params: ParallelParams): boolean {
  return params.queues > 2 && !areSeparate(params);
}

function withJockeying(params: ParallelParams, work: Work, mostLevels: number): TwoQueues {
  if (isUnsolved(params)) {
    throw new Refusal(
      'unsupported',
      'Jockeying among more than two queues has no exact solution. Simulate it, or use two queues or a jockeying rate of 0.',
    );
  }
  const [rho, alpha] = [params.lambda / params.mu, params.alpha / params.mu];
  const levels = levelsNeeded(rho, alpha);
  if (levels > mostLevels) {
    throw new Refusal(
      'too-large',
      `Such slow jockeying at this load needs a chain of up to ${brief(levels)} customers, past the limit of ` +
        `${mostLevels}. Set the jockeying rate to 0 or to at least ${brief(2.5e-4 * params.mu)}, or lower the load to 0.94.`,
    );
  }
  return remembered(`${rho},${alpha}`, () => solveTwoQueues(rho, alpha, levels, work));
}

/** The measures of stable parameters. A coarse curve lowers `mostLevels`, to pass over its dear points. */
export function performanceOf(params: ParallelParams, work: Work, mostLevels = MOST_LEVELS): Performance {
  const { queues, lambda, mu, alpha } = params;
  const rho = lambda / mu;
  const { waste, waiting } = areSeparate(params)
    ? { waste: separateWaste(rho, queues), waiting: (queues * rho * lambda) / (mu - lambda) }
    : withJockeying(params, work, mostLevels);
  const wait = waiting / (queues * lambda);
  return {
    wasteProbability: waste,
    meanResponseTime: wait + 1 / mu,
    meanJobs: waiting + queues * rho,
    movesPerCustomer: queues === 1 ? 0 : alpha * wait,
  };
}
