import { UNWATCHED, type Work } from '#framework';
import { findMinimum } from '#math/roots';
import { serviceOf, type TwoPhaseParams } from '../parameters';
import { steadyState } from './means';
import { loadLimit } from './stability';

export interface Performance {
  meanResponseTime: number;
  meanJobs: number;
  meanBatchQueue: number;
  meanIndividualQueue: number;
  emptyProbability: number;
  power: number;
  speedup: number | null;
}

/** Theorem 2. */
export function speedupBound({ lambda, mu }: TwoPhaseParams): number | null {
  return lambda < mu ? 1 / (1 - lambda / mu) : null;
}

/** The measures of stable parameters. `budget` is as in `steadyState`. */
export function performanceOf(params: TwoPhaseParams, work: Work, budget?: number): Performance {
  const { lambda, beta, mu } = params;
  const { batchQueue, individualQueue, empty } = steadyState(params, work, budget);
  const time = (batchQueue + individualQueue) / lambda;
  const bound = speedupBound(params);
  return {
    meanResponseTime: time,
    meanJobs: batchQueue + individualQueue,
    meanBatchQueue: batchQueue,
    meanIndividualQueue: individualQueue,
    emptyProbability: empty,
    power: lambda / mu / time,
    speedup: bound && (bound * (1 / beta + 1 / mu)) / time,
  };
}

export interface Peak extends Performance {
  /** λ/μ. */
  load: number;
}

/** About the evaluations that Brent's method takes here, for reporting progress. */
const TYPICAL_SEARCH = 16;

/** Where power is greatest. Null for the responsive server, whose delay grows only as the logarithm of the load. */
export function peakOfPower(params: TwoPhaseParams, work: Work, budget?: number): Peak | null {
  const { c, p } = serviceOf(params);
  if (c === Infinity) return null;
  let evaluations = 0;
  const at = (load: number): Performance => {
    work.progress(1 - Math.exp((-2 * evaluations++) / TYPICAL_SEARCH));
    return performanceOf({ ...params, lambda: load * params.mu }, UNWATCHED, budget);
  };
  const load = c === 1 && p === 1 ? 0.5 : findMinimum((rho) => -at(rho).power, 0, loadLimit(params)).at;
  return { ...at(load), load };
}
