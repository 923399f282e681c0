import { kendallSymbol, problemsOf, type Stated, statedService } from '#distributions/controls';
import type { Distribution } from '#distributions/distribution';
import { brief, count, meanTime, type Parameter, type Problem, rate, ratio, type SliderRange } from '#framework';
import { overload } from '#framework/overload';
import { roundUp } from '#math/round';

export type GeneralParams = {
  lambda: number;
  meanService: number;
  arrivalScv: number;
  /** With a `service`, it is that distribution's. */
  serviceScv: number;
  service?: Stated;
  servers: number;
};

const MAX_SCV = 1e9;

export const parameters: Record<keyof GeneralParams, Parameter> = {
  lambda: rate({
    label: 'Arrival rate',
    symbol: 'λ',
    help: 'The reciprocal of the mean interarrival time.',
    default: 0.8,
    slider: { min: 0.1, max: 10, log: true },
  }),
  meanService: meanTime({
    label: 'Mean service time',
    symbol: 'E[S]',
    default: 1,
    slider: { min: 0.1, max: 10, log: true },
  }),
  arrivalScv: ratio({
    label: 'SCV of interarrival times',
    symbol: 'C²_{a}',
    help: 'The squared coefficient of variation: the variance divided by the squared mean. It is 0 for evenly spaced arrivals, 1 for a Poisson process, and more for bursty arrivals.',
    meanAt: 'lambda',
    default: 1,
    max: MAX_SCV,
    slider: { min: 0, max: 8 },
  }),
  serviceScv: ratio({
    label: 'SCV of service times',
    symbol: 'C²_{s}',
    help: 'The squared coefficient of variation: the variance divided by the squared mean. It is 0 for a constant time, and 1 for an exponential one.',
    meanAt: 'meanService',
    when: ({ service }) => !service,
    default: 2,
    max: MAX_SCV,
    slider: { min: 0, max: 8 },
  }),
  servers: count({
    label: 'Servers',
    symbol: 'c',
    help: 'The servers are identical, and take customers from one queue.',
    default: 1,
    limit: 1_000_000,
    slider: { min: 1, max: 20 },
  }),
  service: statedService('serviceScv'),
};

export function sliders({ lambda, meanService, servers }: GeneralParams): Record<string, SliderRange> {
  return {
    lambda: { min: 0, max: roundUp((1.1 * servers) / meanService) },
    servers: { min: 1, max: roundUp(Math.max(1.5 * lambda * meanService, 20)) },
  };
}

export function loadOf({ lambda, meanService, servers }: GeneralParams): number {
  return (lambda * meanService) / servers;
}

export function validate({ service }: GeneralParams): Problem[] {
  return service ? problemsOf('service', 'Service times', service) : [];
}

/** A table of values may have an SCV of 1 too. */
export function hasExponentialService({ serviceScv, service }: GeneralParams): boolean {
  return serviceScv === 1 && !service;
}

/** D/D/c. */
export function isDeterministic({ arrivalScv, serviceScv }: GeneralParams): boolean {
  return arrivalScv === 0 && serviceScv === 0;
}

/** Where the two moments are not enough, as in a simulation, a time with no distribution of its own is gamma. */
export function distributionsOf(params: GeneralParams): Record<'interarrival' | 'service', Distribution> {
  return {
    interarrival: { kind: 'gamma', scv: params.arrivalScv },
    service: params.service ?? { kind: 'gamma', scv: params.serviceScv },
  };
}

export function kendallName(params: GeneralParams): string {
  const { interarrival, service } = distributionsOf(params);
  return `${kendallSymbol(interarrival)}/${kendallSymbol(service)}/${params.servers}`;
}

/** A load typed as 1 may be this far over it in doubles. */
const FULL_LOAD = 1 + 4 * Number.EPSILON;

export function instability(params: GeneralParams): string | null {
  const { lambda, meanService, servers } = params;
  if (!isDeterministic(params)) return overload(lambda, 1 / meanService, servers);
  // At a load of exactly 1, each service ends just as a customer arrives.
  if (loadOf(params) <= FULL_LOAD) return null;
  return (
    `The utilization is ${brief(loadOf(params), 6)}, and even with constant times it must be at most 1, or the queue grows ` +
    `without end. Keep the arrival rate to ${brief(servers / meanService, 6)}, or use at least ` +
    `${brief(Math.ceil((lambda * meanService) / FULL_LOAD))} servers.`
  );
}
