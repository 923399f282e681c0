import type { Solution } from '#framework';
import { lazy } from '#math/memo';
import type { measures } from '../measures';
import { loadOf, type SchedulingParams } from '../parameters';
import { solveTrace } from '../trace/measures';
import { deviation } from './deviation';
import { meanResponse, responseAt } from './response';
import { sizesOf } from './sizes';

export function solve(params: SchedulingParams): Solution<keyof typeof measures> {
  const { policy, meanService, jobSize } = params;
  const rho = loadOf(params);
  const mean = lazy(() => meanResponse(policy, rho, sizesOf(params.sizes)));
  const atSize = lazy(() => meanService * responseAt(policy, rho, sizesOf(params.sizes), jobSize / meanService));
  return {
    meanResponseTime: () => meanService * mean(),
    responseTimeAtSize: atSize,
    slowdown: () => atSize() / jobSize,
    meanWaitingTime: () => meanService * Math.max(mean() - 1, 0),
    responseTimeDeviation() {
      const inSizes = deviation(policy, rho, params.sizes);
      return inSizes === null ? null : meanService * inSizes;
    },
    meanJobs: () => rho * mean(),
    utilization: () => rho,
    ...solveTrace(params),
  };
}
