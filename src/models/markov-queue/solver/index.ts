import type { Solution, Work } from '#framework';
import { lazy } from '#math/memo';
import type { measures } from '../measures';
import { type QueueParams, queueOf } from '../parameters';
import { probabilityAbove, stateProbability, stationary } from './birth-death';
import { means } from './means';
import { timeQuantile } from './quantile';
import { responseTail } from './response-tail';
import { listedStates } from './states';
import { meanJobsAt } from './transient';
import { waitingTail } from './waiting-tail';

export function solve(params: QueueParams, work: Work): Solution<keyof typeof measures> {
  const { deadline, quantile, jobs, initial, time } = params;
  const queue = queueOf(params);
  const mean = lazy(() => means(queue));
  const steady = lazy(() => stationary(queue));
  const [wait, response] = [waitingTail, responseTail].map((tailOf) => lazy(() => tailOf(queue)));
  return {
    meanResponseTime: () => mean().meanResponseTime,
    meanWaitingTime: () => mean().meanWaitingTime,
    meanJobs: () => mean().meanJobs,
    meanQueue: () => mean().meanQueue,
    waitProbability: () => mean().waitProbability,
    blockingProbability: () => mean().blockingProbability,
    abandonProbability: () => mean().abandonProbability,
    utilization: () => mean().utilization,
    throughput: () => mean().throughput,
    waitingTimeTail: () => wait()(deadline),
    responseTimeTail: () => response()(deadline),
    waitingTimeQuantile: () => timeQuantile(wait(), mean().meanWaitingTime, quantile),
    responseTimeQuantile: () => timeQuantile(response(), mean().meanResponseTime, quantile),
    jobsProbability: () => stateProbability(queue, steady(), jobs),
    jobsTail: () => probabilityAbove(queue, steady(), jobs),
    stateProbabilities: () => listedStates(queue, steady()),
    meanJobsAtTime: () => meanJobsAt(queue, initial, time, work),
  };
}
