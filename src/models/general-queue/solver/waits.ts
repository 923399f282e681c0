import { NotConverged } from '#math/convergence';
import { erlangC } from '#math/erlang';
import { gammaArrivalsWait } from '#math/gamma-arrivals';
import { type GeneralParams, hasExponentialService, isDeterministic } from '../parameters';
import { constantServiceWait } from './constant-service';
import { spitzerWait } from './spitzer';

/** Exact for M/G/1, and wherever both kinds of time are constant or exponential, as those fix their distributions. */
export function isExact(params: GeneralParams): boolean {
  const { arrivalScv, serviceScv, servers } = params;
  const named = (arrivalScv === 0 || arrivalScv === 1) && (serviceScv === 0 || hasExponentialService(params));
  return (arrivalScv === 1 && servers === 1) || named;
}

/** With one server this is Kingman's formula, and with Poisson arrivals too it is Pollaczek and Khinchine's. */
export function allenCunneenWait({ lambda, meanService, arrivalScv, serviceScv, servers: c }: GeneralParams): number {
  const a = lambda * meanService;
  return ((arrivalScv + serviceScv) / 2) * (erlangC(c, a) / (c - a)) * meanService;
}

/** For a stable queue. */
export function meanWait(params: GeneralParams): number {
  const { lambda, meanService, arrivalScv, serviceScv, servers } = params;
  const a = lambda * meanService;
  if (isDeterministic(params)) return 0;
  if (arrivalScv === 1 && serviceScv === 0 && servers > 1) return constantServiceWait(servers, a) * meanService;
  if (arrivalScv === 0 && hasExponentialService(params)) return gammaArrivalsWait(servers, a, 0) * meanService;
  return allenCunneenWait(params);
}

/** In these two, Poisson arrivals are delayed with a probability that the means alone determine. */
export function hasConditionalWait(params: GeneralParams): boolean {
  return params.arrivalScv === 1 && (params.servers === 1 || hasExponentialService(params));
}

export function conditionalWait(params: GeneralParams): number | null {
  const { lambda, meanService, serviceScv, servers } = params;
  return hasConditionalWait(params) ? ((1 + serviceScv) * meanService) / (2 * (servers - lambda * meanService)) : null;
}

export function hasGammaWait({ serviceScv, servers, service }: GeneralParams): boolean {
  return !service && (servers === 1 || serviceScv === 1);
}

/** The exact mean wait of a stable queue whose times are gamma; null where no method is known. */
export function gammaWait(params: GeneralParams): number | null {
  const { lambda, meanService, arrivalScv, serviceScv, servers } = params;
  if (!hasGammaWait(params)) return null;
  if (isExact(params)) return meanWait(params);
  const a = lambda * meanService;
  return (
    (serviceScv === 1 ? gammaArrivalsWait(servers, a, arrivalScv) : spitzerWait(a, arrivalScv, serviceScv)) *
    meanService
  );
}

/** Null if the method does not converge, so that a figure or the working can go on without it. */
export function gammaWaitIfKnown(params: GeneralParams): number | null {
  try {
    return gammaWait(params);
  } catch (error) {
    if (error instanceof NotConverged) return null;
    throw error;
  }
}
