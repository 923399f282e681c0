import {
  type ArrivalProcess,
  arrivalRate,
  modulatedPoisson,
  renewalProcess,
  trimArrivalProcess,
  withRate,
} from '#math/arrival-process';
import {
  balancedHyperexponential,
  erlang,
  type PhaseType,
  phaseTypeMoments,
  trimPhaseType,
  withMean,
} from '#math/phase-type';
import type { ArrivalShape, ServiceShape } from './shapes';

/** The shape as a phase-type distribution with mean 1. */
export function distributionOf(shape: ServiceShape): PhaseType {
  switch (shape.kind) {
    case 'exponential':
      return erlang(1);
    case 'erlang':
      return erlang(shape.stages);
    case 'hyperexponential':
      return balancedHyperexponential(shape.scv);
    case 'ph':
      return withMean(trimPhaseType(shape), 1);
  }
}

/** The shape as an arrival process with rate 1. */
export function processOf(shape: ArrivalShape): ArrivalProcess {
  switch (shape.kind) {
    case 'poisson':
      return renewalProcess(erlang(1));
    case 'mmpp': {
      const { burstRatio, burstShare, burstSize } = shape;
      const ending = burstRatio / burstSize;
      return withRate(modulatedPoisson([burstRatio, 1], [ending, (ending * burstShare) / (1 - burstShare)]), 1);
    }
    case 'map':
      return withRate(trimArrivalProcess(shape), 1);
    default:
      return renewalProcess(distributionOf(shape));
  }
}

/** The mean gap or work that the matrices describe as they stand, before they are rescaled. */
export function meanAsGiven(shape: ArrivalProcess | PhaseType): number {
  return 'b' in shape ? phaseTypeMoments(shape, 1)[0] : 1 / arrivalRate(shape);
}
