import { transformsOf } from '#distributions/distribution';
import { NotConverged } from '#math/convergence';
import { erlangC } from '#math/erlang';
import { gammaArrivalsWait, renewalArrivalsWait } from '#math/gamma-arrivals';
import type { Delay } from '../parameters';
import { isExponential, isGamma, type Queue } from '../queue';
import { allenCunneenWait } from './approximations';
import { constantServiceWait } from './constant-service';
import { hasGammaWait, isExact, methodOf } from './method';
import { phaseTypeWait } from './phase-type';
import { spitzerWait } from './spitzer';

// For a stable queue with no limit on its capacity.

const secondMoment = ({ mean, scv }: Delay): number => (1 + scv) * mean ** 2;

/** The Pollaczek–Khinchine wait, and a term for each addition. */
function poissonWait(queue: Queue): number {
  const { lambda, offered, effective, size, setup, vacation } = queue;
  return (
    (effective.mean * (offered * (1 + effective.scv) + size.pairs / size.mean)) / (2 * (1 - offered)) +
    (setup ? (2 * setup.mean + lambda * secondMoment(setup)) / (2 * (1 + lambda * setup.mean)) : 0) +
    (vacation ? secondMoment(vacation) / (2 * vacation.mean) : 0)
  );
}

/** In G/M/c: the probability of waiting, and the rate of the exponential wait of those who do. */
export function exponentialWait({ c, offered, interarrival, service }: Queue): { probability: number; rate: number } {
  const bursty = isGamma(interarrival) && interarrival.scv >= 1;
  const { probability, rate } = isExponential(interarrival)
    ? { probability: erlangC(c, offered), rate: c - offered }
    : renewalArrivalsWait(c, offered, transformsOf(interarrival.shape), bursty);
  return { probability, rate: rate / service.mean };
}

function bySeries({ c, offered, interarrival, service }: Queue): number {
  const wait =
    service.scv === 1
      ? gammaArrivalsWait(c, offered, interarrival.scv)
      : spitzerWait(offered, interarrival.scv, service.scv);
  return wait * service.mean;
}

export function meanWait(queue: Queue): number {
  if (!isExact(queue)) return allenCunneenWait(queue);
  switch (methodOf(queue)) {
    case 'deterministic':
      return 0;
    case 'pollaczek-khinchine':
      return poissonWait(queue);
    case 'franx':
      return constantServiceWait(queue.c, queue.offered) * queue.service.mean;
    case 'takacs': {
      const { probability, rate } = exponentialWait(queue);
      return probability / rate;
    }
    default:
      return hasGammaWait(queue) ? bySeries(queue) : phaseTypeWait(queue).mean * queue.service.mean;
  }
}

/** The exact mean wait if both times are gamma; null where no method is known. */
export function gammaWait(queue: Queue): number | null {
  if (!hasGammaWait(queue)) return null;
  return isExact(queue) ? meanWait(queue) : bySeries(queue);
}

/** Null if the method does not converge, so that a figure or the working can go on without it. */
export function ifConverges<T>(compute: () => T): T | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof NotConverged) return null;
    throw error;
  }
}
