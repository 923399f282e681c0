import { transformsOf } from '#distributions/distribution';
import { real } from '#math/complex';
import { sum } from '#math/grid';
import { lazy } from '#math/memo';
import { poissonAtMost, poissonTerm } from '#math/poisson';
import { isExponential, type Queue } from '../queue';
import { finiteStates } from './finite';
import { hasMeans, hasTail, isExact, methodOf, unsolved } from './method';
import { waitingTail } from './tail';
import { poissonWaitProbability } from './transform';
import { exponentialWait, meanWait } from './waits';

/** What the other measures follow from. Null where no formula gives it. */
export interface Means {
  wait(): number;
  /** The fractions of all arrivals that are admitted, and blocked. */
  admitted: number;
  blocked: number;
  /** The fraction of all arrivals that are admitted and wait, and their mean wait. */
  delayed(): number | null;
  conditionalWait(): number | null;
  empty(): number | null;
  busyPeriod(): number | null;
}

/** Whether the probability of waiting is known, and with it the mean wait of those who wait. */
export function hasWaitProbability(queue: Queue): boolean {
  const method = methodOf(queue);
  return method === 'pollaczek-khinchine' || method === 'embedded-chain' || (isExact(queue) && hasTail(queue));
}

function finiteMeans(queue: Queue): Means {
  const { lambda, c, K } = queue;
  const states = finiteStates(queue);
  const [admitted, delayed] = [0, c].map((first) => sum(states.subarray(first, K)));
  const waiting = sum(states.subarray(c).map((probability, n) => n * probability));
  return {
    wait: () => waiting / (lambda * admitted),
    admitted,
    blocked: states[K],
    delayed: () => delayed,
    conditionalWait: () => (delayed > 0 ? waiting / (lambda * delayed) : null),
    empty: () => states[0],
    busyPeriod: () => (c === 1 ? sum(states.subarray(1)) / (lambda * states[0]) : null),
  };
}

/** The mean time for which the first customer of a busy period waits for the server. */
export function firstWait({ lambda, setup, vacation }: Queue): number {
  if (!vacation) return setup?.mean ?? 0;
  // With x = λE[V], this is E[V]/(1 − V*(λ)) − 1/λ.
  const x = lambda * vacation.mean;
  const { residual, slope } = transformsOf({ kind: 'gamma', scv: vacation.scv });
  return (vacation.mean * residual(real(x)).re) / slope(0, x);
}

function unlimitedMeans(queue: Queue): Means {
  const { lambda, c, offered, effective, size } = queue;
  const method = methodOf(queue);
  const wait = lazy(() => meanWait(queue));
  const delayed = lazy(() => {
    if (!hasWaitProbability(queue)) return null;
    return method === 'pollaczek-khinchine' ? poissonWaitProbability(queue) : waitingTail(queue)(0);
  });
  return {
    wait,
    admitted: 1,
    blocked: 0,
    delayed,
    conditionalWait() {
      // This holds where the probability of waiting underflows, too.
      if (method === 'takacs' && isExact(queue)) return 1 / exponentialWait(queue).rate;
      const probability = delayed();
      return probability ? wait() / probability : null;
    },
    empty() {
      if (c === 1) return Math.max(1 - offered, 0) / (1 + lambda * firstWait(queue));
      if (method !== 'takacs' || !isExponential(queue.interarrival)) return null;
      return Math.exp(-offered) / (poissonAtMost(c - 1, offered) + (poissonTerm(c, offered) * c) / (c - offered));
    },
    busyPeriod() {
      if (c > 1 || !hasWaitProbability(queue)) return null;
      if (method === 'pollaczek-khinchine') return (size.mean * effective.mean + firstWait(queue)) / (1 - offered);
      // Each busy period has one customer who does not wait.
      return effective.mean / (1 - (delayed() as number));
    },
  };
}

export function meansOf(queue: Queue): Means {
  if (!hasMeans(queue)) throw unsolved(queue);
  return queue.K < Infinity ? finiteMeans(queue) : unlimitedMeans(queue);
}
