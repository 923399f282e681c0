import type { Solution } from '#framework';
import { lazy } from '#math/memo';
import type { measures } from '../measures';
import { type GeneralParams, loadOf } from '../parameters';
import { conditionalWait, gammaWait, meanWait } from './waits';

export function solve(params: GeneralParams): Solution<keyof typeof measures> {
  const { lambda, meanService } = params;
  const wait = lazy(() => meanWait(params));
  return {
    meanWaitingTime: wait,
    gammaWaitingTime: () => gammaWait(params),
    meanResponseTime: () => wait() + meanService,
    meanJobs: () => lambda * (wait() + meanService),
    meanQueue: () => lambda * wait(),
    conditionalWait: () => conditionalWait(params),
    utilization: () => loadOf(params),
  };
}
