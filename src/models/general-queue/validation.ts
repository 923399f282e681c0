import { brief } from '#framework';
import { overload } from '#framework/overload';
import { type GeneralParams, isClockwork, loadOf } from './parameters';

/** A load typed as 1 may be this far over it in doubles. */
const FULL_LOAD = 1 + 4 * Number.EPSILON;

export function instability(params: GeneralParams): string | null {
  const { lambda, meanService, servers } = params;
  if (!isClockwork(params)) return overload(lambda, 1 / meanService, servers);
  // At a load of exactly 1, each service ends just as a customer arrives.
  if (loadOf(params) <= FULL_LOAD) return null;
  return (
    `The load is ${brief(loadOf(params), 6)}, and even with constant times it must be at most 1, or the queue grows ` +
    `without end. Keep the arrival rate to ${brief(servers / meanService, 6)}, or use at least ` +
    `${brief(Math.ceil((lambda * meanService) / FULL_LOAD))} servers.`
  );
}
