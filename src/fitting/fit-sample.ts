import { type SampleFit, UNWATCHED, type Work } from '#framework';
import { interarrivalCorrelations, withRate } from '#math/arrival-process';
import { phaseTypeMoments, withMean } from '#math/phase-type';
import type { Comparison } from './diagnostics/comparison';
import { tailOf } from './diagnostics/tail';
import { type Warning, warningsOf } from './diagnostics/warnings';
import { type FitOptions, fitArrivals, fitDistribution, MAX_PHASES, type Sample } from './fits/fit';
import { autocorrelations, momentsOf } from './statistics';

export type Side = Comparison['side'];

export interface Fit {
  /** The side that was fitted, as models take it. */
  forModels: SampleFit;
  /** Completes "Fitted by …". */
  method: string;
  comparison: Comparison;
  warnings: Warning[];
}

type Options = FitOptions & Pick<Comparison, 'unit' | 'timeline'>;

const MAX_LAGS = 20;

/** Fits service times, or interarrival times, and judges the fit. Some value must be above zero. */
export function fitSample(values: Float64Array, side: Side, options: Options = {}, work: Work = UNWATCHED): Fit {
  const moments = momentsOf(values);
  const { mean, scv } = moments;
  const lags = Math.min(MAX_LAGS, Math.ceil(values.length / 4));
  const sample: Sample = { values, moments, correlations: autocorrelations(values, moments, lags) };
  const arrivals = side === 'arrivals' ? fitArrivals(sample, options, work) : null;
  const { distribution, method } = arrivals ?? fitDistribution(sample, options, MAX_PHASES.service, work);
  const [, second, third] = phaseTypeMoments(distribution, 3);
  const tail = tailOf(distribution);
  const comparison: Comparison = {
    ...sample,
    side,
    unit: options.unit,
    timeline: options.timeline,
    sorted: values.toSorted(),
    fitted: {
      phases: distribution.b.length,
      moments: { mean, scv: second - 1, third },
      correlations: arrivals ? interarrivalCorrelations(arrivals.process, lags) : sample.correlations.map(() => 0),
      tail: (x) => tail(x / mean),
    },
  };
  const forModels: SampleFit = arrivals
    ? { arrivals: { mean, scv, ...withRate(arrivals.process, 1 / mean) } }
    : { service: { mean, scv, ...withMean(distribution, mean) } };
  return { forModels, method, comparison, warnings: warningsOf(comparison) };
}
