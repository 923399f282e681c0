import type { Solution, Work } from '#framework';
import { lazy } from '#math/memo';
import { invertTail } from '#math/roots';
import type { measures } from '../measures';
import type { QueueParams } from '../parameters';
import { queueOf } from '../queue';
import { probabilityAbove, stateProbability, stationary } from './birth-death';
import { means } from './means';
import { responseTail } from './response-tail';
import { listedStates } from './states';
import { meanJobsAt } from './transient';
import { servedWithin, waitingTail } from './waiting-tail';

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
    emptyProbability: () => mean().emptyProbability,
    waitProbability: () => mean().waitProbability,
    blockingProbability: () => mean().blockingProbability,
    balkProbability: () => mean().balkProbability,
    abandonProbability: () => mean().abandonProbability,
    utilization: () => mean().utilization,
    throughput: () => mean().throughput,
    lossRate: () => mean().lossRate,
    conditionalWait: () => mean().conditionalWait,
    availability: () => mean().availability,
    meanWorking: () => mean().meanWorking,
    allWorkingProbability: () => mean().allWorkingProbability,
    serviceLevel: () => (1 - mean().blockingProbability - mean().balkProbability) * servedWithin(queue, deadline),
    waitingTimeTail: () => wait()(deadline),
    responseTimeTail: () => response()(deadline),
    waitingTimeQuantile: () => invertTail(wait(), 1 - quantile, mean().meanWaitingTime),
    responseTimeQuantile: () => invertTail(response(), 1 - quantile, mean().meanResponseTime),
    jobsProbability: () => stateProbability(queue, steady(), jobs),
    jobsTail: () => probabilityAbove(queue, steady(), jobs),
    stateProbabilities: () => listedStates(queue, steady()),
    meanJobsAtTime: () => meanJobsAt(queue, initial, time, work),
  };
}
