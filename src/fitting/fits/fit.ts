import { Refusal, type Work } from '#framework';
import { type ArrivalProcess, renewalProcess } from '#math/arrival-process';
import { correlationBand, type Moments } from '../statistics';
import { fitByLikelihood, MAX_LIKELIHOOD_PHASES } from './by-likelihood';
import { type Fitted, fewestPhases, fitByMoments, usualPhases } from './by-moments';
import { fitTwoStateMap } from './two-state-map';

export const METHODS = ['moments', 'likelihood'] as const;
export const PROCESSES = ['auto', 'renewal', 'map'] as const;

export interface FitOptions {
  method?: (typeof METHODS)[number];
  /** The most phases by moments, and the exact number by likelihood. */
  phases?: number;
  /** For arrivals. `auto` takes a two-state MAP where the interarrival times are significantly correlated. */
  process?: (typeof PROCESSES)[number];
  /** For arrivals from a coarse clock. */
  spreadTies?: boolean;
}

export interface Sample {
  values: Float64Array;
  moments: Moments;
  correlations: number[];
}

/** The limited-sharing model can be solved for one thread with both at their limits. */
export const MAX_PHASES = { service: 50, arrivals: 20 };
const USUAL_LIKELIHOOD_PHASES = 4;

export function fitDistribution({ values, moments }: Sample, options: FitOptions, limit: number, work: Work): Fitted {
  const byLikelihood = options.method === 'likelihood';
  const most = byLikelihood ? MAX_LIKELIHOOD_PHASES : limit;
  const phases = options.phases ?? Math.min(byLikelihood ? USUAL_LIKELIHOOD_PHASES : usualPhases(moments.scv), most);
  if (!Number.isInteger(phases) || phases < 1)
    throw new Refusal('invalid', 'The number of phases must be a whole number of 1 or more.');
  if (phases > most) throw new Refusal('too-large', `This fit takes at most ${most} phases. Ask for fewer.`);
  return byLikelihood ? fitByLikelihood(values, moments.mean, phases, work) : fitByMoments(moments, phases);
}

export interface FittedArrivals extends Fitted {
  /** With rate 1. */
  process: ArrivalProcess;
}

export function fitArrivals(sample: Sample, options: FitOptions, work: Work): FittedArrivals {
  const { values, moments, correlations } = sample;
  const noise = correlationBand(values.length);
  const isCorrelated = Math.abs(correlations[0]) > noise;
  // Choosing likelihood or a number of phases asks for a renewal process.
  const isFree = options.method !== 'likelihood' && options.phases === undefined;
  const wantsMap = options.process === 'map' || (options.process !== 'renewal' && isFree && isCorrelated);
  if (wantsMap && fewestPhases(moments.scv) === 2) {
    const { distribution, method } = fitByMoments(moments, 2);
    const process = distribution.b.length === 2 && fitTwoStateMap(distribution, moments.scv, correlations, noise);
    if (process) return { distribution, process, method: `${method}, in a two-state MAP` };
  }
  const { distribution, method } = fitDistribution(sample, options, MAX_PHASES.arrivals, work);
  return { distribution, process: renewalProcess(distribution), method: `${method}, in a renewal process` };
}
