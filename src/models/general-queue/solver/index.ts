import { erlangC } from '../../../math/erlang';
import type { GeneralParams } from '../parameters';
import { constantArrivalsWait } from './constant-arrivals';
import { constantServiceWait } from './constant-service';

/** Exact for M/G/1, and wherever both kinds of time are constant or exponential, as those fix their distributions. */
export function isExact({ arrivalScv, serviceScv, servers }: GeneralParams): boolean {
  const named = (scv: number): boolean => scv === 0 || scv === 1;
  return (arrivalScv === 1 && servers === 1) || (named(arrivalScv) && named(serviceScv));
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
  if (arrivalScv === 1 && serviceScv === 0 && servers > 1) return constantServiceWait(servers, a) * meanService;
  if (arrivalScv === 0 && serviceScv === 1) return constantArrivalsWait(servers, a) * meanService;
  return allenCunneenWait(params);
}
