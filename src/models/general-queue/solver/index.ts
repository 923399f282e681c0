import type { Solution } from '#framework';
import { lazy } from '#math/memo';
import type { measures } from '../measures';
import type { GeneralParams } from '../parameters';
import { isPlain, loadOf, type Queue, queueOf } from '../queue';
import { allenCunneenWait, kingmanBound, sakasegawaWait } from './approximations';
import { meansOf } from './means';
import { waitingQuantile, waitingTail } from './tail';
import { gammaWait } from './waits';

export function solve(params: GeneralParams): Solution<keyof typeof measures> {
  const queue = queueOf(params);
  const { lambda, K, size, effective, availability } = queue;
  const [means, tail] = [lazy(() => meansOf(queue)), lazy(() => waitingTail(queue))];
  const admitted = (): number => (K < Infinity ? means().admitted : 1);
  const throughput = (): number => lambda * size.mean * admitted();
  const response = (): number => means().wait() + effective.mean;
  const formula = (wait: (of: Queue) => number) => () => (isPlain(queue) ? wait(queue) : null);
  return {
    meanWaitingTime: () => means().wait(),
    gammaWaitingTime: () => gammaWait(queue),
    meanResponseTime: response,
    meanJobs: () => throughput() * response(),
    meanQueue: () => throughput() * means().wait(),
    conditionalWait: () => means().conditionalWait(),
    utilization: () => loadOf(queue) * admitted(),
    waitProbability: () => means().delayed(),
    waitingTimeTail: () => tail()(params.deadline),
    waitingTimeQuantile: () => waitingQuantile(queue, tail(), params.quantile),
    emptyProbability: () => means().empty(),
    busyPeriod: () => means().busyPeriod(),
    blockingProbability: () => (K < Infinity ? means().blocked : 0),
    throughput,
    availability: () => availability,
    effectiveService: () => effective.mean,
    effectiveDeviation: () => Math.sqrt(effective.scv) * effective.mean,
    effectiveScv: () => effective.scv,
    allenCunneenWait: formula(allenCunneenWait),
    sakasegawaWait: formula(sakasegawaWait),
    kingmanBound: formula(kingmanBound),
  };
}
