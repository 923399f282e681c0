import { brief, Refusal, type Work } from '#framework';
import { gammaArrivalsWait } from '#math/gamma-arrivals';
import { recentResults } from '#math/memo';
import { withCommas } from '#text/with-commas';
import { choicesOf, type ParallelParams } from '../parameters';
import { pooledWait, separateWaste } from './limits';
import { methodOf } from './method';
import { type SortedChain, solveSorted, truncationFor } from './sorted-lengths';
import { levelsNeeded, solveTwoQueues, type TwoQueues } from './two-queues';

/** How large a chain may be: the levels of two queues with jockeying, and the states of sorted lengths. */
export interface Budget {
  levels: number;
  states: number;
}

/** The first takes 2n³ bytes and about n⁴/32 steps: here 180 MB and a few seconds. */
const FULL_BUDGET: Budget = { levels: 450, states: 60_000 };

export interface Performance {
  /** Null where the method does not give it. */
  wasteProbability: number | null;
  meanResponseTime: number;
  meanJobs: number;
  movesPerCustomer: number;
}

/** Cached, so that a curve is not solved again while the parameter on its axis is dragged. */
const [pairs, sorted] = [recentResults<TwoQueues>(500), recentResults<SortedChain>(500)];

export function withJockeying({ lambda, mu, alpha }: ParallelParams, work: Work, budget = FULL_BUDGET): TwoQueues {
  const [rho, rate] = [lambda / mu, alpha / mu];
  const levels = levelsNeeded(rho, rate);
  if (levels > budget.levels) {
    throw new Refusal(
      'too-large',
      `Such slow jockeying at this utilization needs a chain of up to ${brief(levels)} customers, past the limit of ` +
        `${budget.levels}. Set the jockeying rate to 0 or to at least ${brief(2.5e-4 * mu)}, or lower the utilization to 0.94.`,
    );
  }
  return pairs(`${rho},${rate}`, () => solveTwoQueues(rho, rate, levels, work));
}

export function withSortedLengths(params: ParallelParams, work: Work, budget = FULL_BUDGET): SortedChain {
  const [N, d, rho] = [params.queues, choicesOf(params), params.lambda / params.mu];
  return sorted(`${N},${d},${rho}`, () => {
    const chain = solveSorted(N, d, rho, { ...truncationFor(N, d, rho), maxStates: budget.states }, work);
    if (chain) return chain;
    const limit = withCommas(budget.states);
    throw new Refusal(
      'unsupported',
      `At this utilization the Markov chain of the queue lengths has over ${limit} states. Simulate it, or lower the utilization.`,
    );
  });
}

/** The waste, and the mean wait. */
function waitOf(params: ParallelParams, work: Work, budget: Budget): { waste: number | null; wait: number } {
  const { queues, lambda, mu } = params;
  const rho = lambda / mu;
  const { method, why } = methodOf(params);
  if (method === null) throw new Refusal('unsupported', why);
  if (method === 'separate') return { waste: separateWaste(rho, queues), wait: rho / (mu - lambda) };
  // Every Nth customer of a Poisson process gives Erlang interarrival times.
  if (method === 'round-robin') return { waste: null, wait: gammaArrivalsWait(1, rho, 1 / queues) / mu };
  // Each customer joins the server that will be free first, just as if all stood in one line.
  if (method === 'pooled') return { waste: 0, wait: pooledWait(params) };
  const { waste, waiting } = (method === 'sorted' ? withSortedLengths : withJockeying)(params, work, budget);
  return { waste, wait: waiting / (queues * lambda) };
}

/** The measures of stable parameters. A curve lowers the budget, to skip its costly points. */
export function performanceOf(params: ParallelParams, work: Work, budget = FULL_BUDGET): Performance {
  const { queues, lambda, mu, alpha } = params;
  const { waste, wait } = waitOf(params, work, budget);
  return {
    wasteProbability: waste,
    meanResponseTime: wait + 1 / mu,
    meanJobs: queues * lambda * (wait + 1 / mu),
    movesPerCustomer: queues === 1 ? 0 : alpha * wait,
  };
}
