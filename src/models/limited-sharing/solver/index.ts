import type { Solution, Work } from '#framework';
import { lazy } from '#math/memo';
import type { MeasureId } from '../measures';
import type { SharingParams } from '../parameters';
import { loadOf } from '../validation';
import { sweepOf } from './chain/means';
import { responseTime } from './response/response-time';
import { waitingTime } from './response/waiting';
import { approximateMean, approximateThreads, approximation, fitDecay } from './sizing/decay';
import { threadsForQuantile, threadsForTarget } from './sizing/search';
import { trafficOf } from './traffic';

/** The solver counts time in units of the mean service time. This turns its answers into the user's unit. */
export function solve(params: SharingParams, work: Work): Solution<MeasureId> {
  const { meanService: unit, threads: m, quantile } = params;
  const [target, deadline] = [params.target / unit, params.deadline / unit];
  const sweep = lazy(() => sweepOf(trafficOf(params)));
  const means = lazy(() => sweep().at(m, work));
  const response = lazy(() => responseTime(sweep().levels, m, work));
  const waitTail = lazy(() => waitingTime(sweep().levels, m, work).tail(deadline, work));
  return {
    meanResponseTime: () => unit * means().responseTime,
    meanWaitingTime: () => unit * means().waitingTime,
    waitProbability: () => means().waitProbability,
    meanJobs: () => loadOf(params) * means().responseTime,
    meanThreadsInUse: () => means().inService,
    load: () => loadOf(params),
    decayRate: () => fitDecay(sweep(), work)?.kappa ?? null,
    approxResponseTime() {
      const mean = approximateMean(approximation(sweep(), work), m);
      return mean === null ? null : unit * mean;
    },
    threadsForTarget: () => threadsForTarget(sweep(), target, work),
    approxThreadsForTarget: () => approximateThreads(approximation(sweep(), work), target),
    responseTimeTail: () => response().tail(deadline, work),
    responseTimeQuantile: () => unit * response().timeOfTail(1 - quantile, work),
    waitingTimeTail: waitTail,
    serviceLevel: () => 1 - waitTail(),
    conditionalWait: () =>
      means().waitProbability > 0 ? (unit * means().waitingTime) / means().waitProbability : null,
    threadsForQuantile: () => threadsForQuantile(sweep().levels, deadline, 1 - quantile, work),
  };
}
