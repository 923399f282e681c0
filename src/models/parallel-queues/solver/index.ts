import { Refusal, type Solution, type Work } from '#framework';
import { lazy } from '#math/memo';
import type { measures } from '../measures';
import type { ParallelParams } from '../parameters';
import { manyQueuesResponseTime, pooledResponseTime, separateResponseTime } from './limits';
import { type Budget, performanceOf } from './performance';

export function solve(params: ParallelParams, work: Work, budget?: Budget): Solution<keyof typeof measures> {
  const steady = lazy(() => performanceOf(params, work, budget));
  const { queues, lambda, mu } = params;

  function wait(): number {
    const { meanResponseTime } = steady();
    // A smaller difference would be the solver's own error.
    return meanResponseTime - 1 / mu > 1e-9 * meanResponseTime ? meanResponseTime - 1 / mu : 0;
  }

  return {
    meanWaitingTime: wait,
    meanQueue: () => queues * lambda * wait(),
    utilization: () => lambda / mu,
    meanResponseTime: () => steady().meanResponseTime,
    wasteProbability() {
      const { wasteProbability } = steady();
      if (wasteProbability !== null) return wasteProbability;
      throw new Refusal(
        'unsupported',
        'Under round-robin each queue is solved alone, which does not give the waste probability. Simulate it.',
      );
    },
    meanJobs: () => steady().meanJobs,
    movesPerCustomer: () => steady().movesPerCustomer,
    separateResponseTime: () => separateResponseTime(params),
    pooledResponseTime: () => pooledResponseTime(params),
    manyQueuesResponseTime: () => manyQueuesResponseTime(params),
  };
}
