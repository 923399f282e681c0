import { Refusal } from '#framework';
import { sum } from '#math/grid';
import { type TailTransform, tailFromTransform } from '#math/invert-transform';
import { poissonTerms } from '#math/poisson';
import { invertTail } from '#math/roots';
import { type Queue, typicalWait } from '../queue';
import { constantServiceTail } from './constant-service-tail';
import { finiteStates } from './finite';
import { methodOf, withoutTail } from './method';
import { phaseTypeWait } from './phase-type';
import { poissonWaitProbability, poissonWaitTransform } from './transform';
import { exponentialWait } from './waits';

/** P(wait > t) of an admitted customer. Its error is small relative to its value, or to `floor` if that is larger. */
export type Tail = (t: number, floor?: number) => number;

const LOST =
  'This tail probability cannot be computed to four digits: it is too small, or the times differ too much in scale. ' +
  'Use a less extreme deadline or quantile level.';

function inverted(transform: TailTransform, waits: number, unit: number): Tail {
  const tail = tailFromTransform(transform);
  return (t, floor) => {
    const value = t === 0 || waits === 0 ? waits : tail(t / unit, floor);
    if (Number.isNaN(value)) throw new Refusal('too-large', LOST);
    return Math.min(Math.max(value, 0), waits);
  };
}

/** In M/M/c/K, a customer who finds n ≥ c present waits for n − c + 1 departures, which come as a Poisson process. */
function finiteTail(queue: Queue): Tail {
  const { c, K, service } = queue;
  const states = finiteStates(queue);
  const admitted = sum(states.subarray(0, K));
  return (t) => {
    let [total, tooFew] = [0, 0];
    for (const [departures, term] of poissonTerms((c * t) / service.mean, K - c).entries()) {
      tooFew += term;
      total += states[c + departures] * tooFew;
    }
    return total / admitted;
  };
}

export function waitingTail(queue: Queue): Tail {
  const refusal = withoutTail(queue);
  if (refusal) throw refusal;
  const unit = queue.service.mean;
  switch (methodOf(queue)) {
    case 'deterministic':
      return () => 0;
    case 'pollaczek-khinchine':
      return inverted(poissonWaitTransform(queue), poissonWaitProbability(queue), unit);
    case 'phase-type': {
      const { transform, probability } = phaseTypeWait(queue);
      return inverted(transform, probability, unit);
    }
    case 'takacs': {
      const { probability, rate } = exponentialWait(queue);
      return (t) => probability * Math.exp(-rate * t);
    }
    case 'franx': {
      const tail = constantServiceTail(queue.c, queue.offered);
      return (t) => tail(t / unit);
    }
    default:
      return finiteTail(queue);
  }
}

export function waitingQuantile(queue: Queue, tail: Tail, level: number): number {
  // A level that equals the probability of not waiting, but for rounding, has the quantile 0.
  if (tail(0) <= 1 - level + 2 * Number.EPSILON) return 0;
  const excess = (t: number): number => tail(t, 1 - level) - (1 - level);
  // The tail jumps at the length of a constant set-up.
  const jump = queue.setup?.scv === 0 ? queue.setup.mean : 0;
  if (jump > 0 && excess(jump) <= 0 && excess(jump * (1 - 1e-12)) > 0) return jump;
  return invertTail((t) => tail(t, 1 - level), 1 - level, typicalWait(queue));
}
