import { Refusal } from '#framework';
import { sum } from '#math/grid';
import { firstWhere } from '#math/roots';
import { withCommas } from '#text/with-commas';
import { isErlangC, type Queue } from '../parameters';

const MAX_STATES = 10_000_000;

/** States less likely than this, against the likeliest, are left out: a double could not hold their effect. */
const NEGLIGIBLE = 1e-290;

/** The rate of arrivals with n present, including those that are blocked. */
export function arrivalRate({ lambda, N }: Queue, n: number): number {
  return N === Infinity ? lambda : (N - n) * lambda;
}

export function birthRate(queue: Queue, n: number): number {
  return n < queue.K ? arrivalRate(queue, n) : 0;
}

export function deathRate({ mu, c, theta }: Queue, n: number): number {
  return n <= c ? n * mu : c * mu + (n - c) * theta;
}

/** The steady state of the number in the system. */
export interface Stationary {
  first: number;
  /** The probabilities of first, first + 1, … */
  p: Float64Array;
  /** The probability of all later states. It is zero except in M/M/c, where they follow state c geometrically. */
  beyond: number;
}

/** p(n) / p(n − 1), by the balance of the flows between the two. It never rises with n. */
function growth(queue: Queue, n: number): number {
  return arrivalRate(queue, n - 1) / deathRate(queue, n);
}

function tooManyStates(): Refusal {
  return new Refusal(
    'too-large',
    `The number in the system ranges over more than the limit of ${withCommas(MAX_STATES)} states. ` +
      'Lower the arrival rate or the capacity, or raise the abandonment rate.',
  );
}

/** The range of states that are not negligible, found from the mode outwards before any memory is allocated. */
function extent(queue: Queue, negligible: number): { first: number; mode: number; last: number } {
  const top = isErlangC(queue) ? queue.c : Math.min(queue.K, queue.N);
  const mode = firstWhere((n) => n >= Math.min(top, Number.MAX_SAFE_INTEGER) || !(growth(queue, n + 1) >= 1));
  let [first, last] = [mode, mode];
  for (let weight = 1; first > 0 && weight > negligible; first--) {
    if (last - first >= MAX_STATES) throw tooManyStates();
    weight /= growth(queue, first);
  }
  for (let weight = 1; last < top && weight > negligible; last++) {
    if (last - first >= MAX_STATES || last >= Number.MAX_SAFE_INTEGER) throw tooManyStates();
    weight *= growth(queue, last + 1);
  }
  return { first, mode, last };
}

/** The product form, built outwards from the likeliest state so that no weight exceeds 1 and none overflows. */
export function stationary(queue: Queue, negligible = NEGLIGIBLE): Stationary {
  const { first, mode, last } = extent(queue, negligible);
  const p = new Float64Array(last - first + 1);
  p[mode - first] = 1;
  for (let n = mode; n > first; n--) p[n - 1 - first] = p[n - first] / growth(queue, n);
  for (let n = mode; n < last; n++) p[n + 1 - first] = p[n - first] * growth(queue, n + 1);

  const { lambda, mu, c } = queue;
  const beyond = isErlangC(queue) && last === c ? p[last - first] * (lambda / (c * mu - lambda)) : 0;
  let total = beyond;
  for (let i = 0; i < p.length; i++) total += p[i];
  for (let i = 0; i < p.length; i++) p[i] /= total;
  return { first, p, beyond: beyond / total };
}

/** The steady-state probability of n in the system. */
export function stateProbability({ lambda, mu, c }: Queue, { first, p, beyond }: Stationary, n: number): number {
  if (n < first + p.length) return n < first ? 0 : p[n - first];
  return beyond > 0 ? p[c - first] * (lambda / (c * mu)) ** (n - c) : 0;
}

/** The steady-state probability of more than n in the system. */
export function probabilityAbove({ lambda, mu, c }: Queue, { first, p, beyond }: Stationary, n: number): number {
  if (beyond > 0 && n > c) return beyond * (lambda / (c * mu)) ** (n - c);
  return beyond + sum(p.subarray(Math.max(n + 1 - first, 0)));
}

/** A quantile: the least n with P(more than n) ≤ `tail`. */
export function stateAtTail({ lambda, mu, c }: Queue, { first, p, beyond }: Stationary, tail: number): number {
  if (beyond > tail) return c + Math.ceil(Math.log(tail / beyond) / Math.log1p((lambda - c * mu) / (c * mu)));
  let index = p.length - 1;
  for (let above = beyond; index > 0 && above + p[index] <= tail; index--) above += p[index];
  return first + index;
}
