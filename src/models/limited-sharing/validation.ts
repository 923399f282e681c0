import { type ArrivalProcess, arrivalProcessFaults, arrivalRate } from '../../math/arrival-process';
import { type MatrixFault, type PhaseType, phaseTypeFaults, phaseTypeMoments } from '../../math/phase-type';
import { brief, type Problem, SMALLEST } from '../core';
import type { SharingParams } from './parameters';

/** The rates of one shape lie within this factor, so that it can be rescaled to any load without underflow. */
const WIDEST_SPREAD = 1 / SMALLEST;

function problemsOf(field: string, label: string, faults: MatrixFault[], rates: number[][]): Problem[] {
  const sizes = rates.flat().map(Math.abs).filter(Boolean);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (faults.length === 0 && (most > WIDEST_SPREAD * least || most < SMALLEST)) {
    const message = `${label} (${field}): keep the largest rate above ${SMALLEST}, and the rest 0 or within a factor of ${brief(WIDEST_SPREAD)} of it.`;
    return [{ path: field, message, tooLarge: true }];
  }
  return faults.map(({ at, message }) => ({
    path: [field, ...at].join('.'),
    message: `${label} (${field}.${at[0]}): ${message}`,
  }));
}

export function validate({ arrivals, service }: SharingParams): Problem[] {
  return [
    ...(arrivals.kind === 'map'
      ? problemsOf('arrivals', 'Arrivals', arrivalProcessFaults(arrivals), [...arrivals.D0, ...arrivals.D1])
      : []),
    ...(service.kind === 'ph' ? problemsOf('service', 'Work', phaseTypeFaults(service), service.S) : []),
  ];
}

/** The mean gap or work that the matrices describe as they stand, before they are rescaled. */
export function meanAsGiven(shape: ArrivalProcess | PhaseType): number {
  return 'b' in shape ? phaseTypeMoments(shape, 1)[0] : 1 / arrivalRate(shape);
}

/** Matrices that come without a rate or a mean keep their own. */
export function derive({ arrivals, service }: SharingParams, given: ReadonlySet<string>): Partial<SharingParams> {
  return {
    ...(arrivals.kind === 'map' && given.has('arrivals') && !given.has('lambda') && { lambda: arrivalRate(arrivals) }),
    ...(service.kind === 'ph' &&
      given.has('service') &&
      !given.has('meanService') && { meanService: meanAsGiven(service) }),
  };
}

export function loadOf({ lambda, meanService }: SharingParams): number {
  return lambda * meanService;
}

export function instability(params: SharingParams): string | null {
  // A load typed as 49 × 1/49 is 1, though the product of the doubles falls just short.
  if (loadOf(params) < 1 - 4 * Number.EPSILON) return null;
  return (
    `The load, arrival rate × mean work, is ${brief(loadOf(params))}, and it must be below 1; threads add no capacity. ` +
    `Keep the arrival rate below ${brief(1 / params.meanService, 6)}, or the mean work below ${brief(1 / params.lambda, 6)}.`
  );
}
