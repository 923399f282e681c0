import { problemsOf } from '#distributions/controls';
import { brief, type Problem } from '#framework';
import { arrivalRate } from '#math/arrival-process';
import { phaseTypeMoments } from '#math/phase-type';
import type { SharingParams } from './parameters';

export function validate({ arrivals, service }: SharingParams): Problem[] {
  return [...problemsOf('arrivals', 'Arrivals', arrivals), ...problemsOf('service', 'Service times', service)];
}

/** Matrices that come without a rate or a mean keep their own. */
export function derive({ arrivals, service }: SharingParams, given: ReadonlySet<string>): Partial<SharingParams> {
  return {
    ...(arrivals.kind === 'map' && given.has('arrivals') && !given.has('lambda') && { lambda: arrivalRate(arrivals) }),
    ...(service.kind === 'ph' &&
      given.has('service') &&
      !given.has('meanService') && { meanService: phaseTypeMoments(service, 1)[0] }),
  };
}

export function loadOf({ lambda, meanService }: SharingParams): number {
  return lambda * meanService;
}

export function instability(params: SharingParams): string | null {
  // A load typed as 49 × 1/49 is 1, though the product of the doubles falls just short.
  if (loadOf(params) < 1 - 4 * Number.EPSILON) return null;
  return (
    `The utilization ρ = λ/μ is ${brief(loadOf(params))}. It must be below 1, because threads add no processing capacity. ` +
    `Keep the arrival rate below ${brief(1 / params.meanService, 6)}, or the mean service time below ${brief(1 / params.lambda, 6)}.`
  );
}
