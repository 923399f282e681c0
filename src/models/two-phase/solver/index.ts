import type { Solution, Work } from '#framework';
import { lazy } from '#math/memo';
import type { MeasureId } from '../measures';
import type { TwoPhaseParams } from '../parameters';
import { peakOfPower, performanceOf, speedupBound } from './performance';
import { loadLimit } from './stability';

/** `budget` lowers the limit on a solve's steps, for a figure that makes many. */
export function solve(params: TwoPhaseParams, work: Work, budget?: number): Solution<MeasureId> {
  const steady = lazy(() => performanceOf(params, work, budget));
  const peak = lazy(() => peakOfPower(params, work, budget));
  return {
    meanResponseTime: () => steady().meanResponseTime,
    meanJobs: () => steady().meanJobs,
    meanBatchQueue: () => steady().meanBatchQueue,
    meanIndividualQueue: () => steady().meanIndividualQueue,
    emptyProbability: () => steady().emptyProbability,
    power: () => steady().power,
    speedup: () => steady().speedup,
    speedupBound: () => speedupBound(params),
    loadLimit: () => (loadLimit(params) === Infinity ? null : loadLimit(params)),
    optimalLoad: () => peak()?.load ?? null,
    optimalJobs: () => peak()?.meanJobs ?? null,
    optimalPower: () => peak()?.power ?? null,
  };
}
