import { Refusal } from '#framework';
import { type Extent, weightsFromMode } from '#math/birth-death';
import { sum, wholeNumbers } from '#math/grid';
import { firstWhere } from '#math/roots';
import { withCommas } from '#text/with-commas';
import {
  beyondTables,
  endOfTables,
  hasGeometricTail,
  joiningAt,
  type Queue,
  speedAt,
  startOfGeometricTail,
} from '../queue';

const MAX_STATES = 10_000_000;

/** States less likely than this, against the likeliest, are left out: a double could not hold their effect. */
const NEGLIGIBLE = 1e-290;

/** The sources that can send a customer with n present: the machines that are working. */
export function activeSources({ N, Y }: Queue, n: number): number {
  return n <= Y ? N : N + Y - n;
}

/** The rate of arrivals with n present, including those that are blocked or balk. */
export function arrivalRate(queue: Queue, n: number): number {
  return queue.N === Infinity ? queue.lambda : activeSources(queue, n) * queue.lambda;
}

export function birthRate(queue: Queue, n: number): number {
  if (n >= queue.K) return 0;
  return queue.hasTables ? arrivalRate(queue, n) * joiningAt(queue, n) : arrivalRate(queue, n);
}

/** The rate of one busy server with n present. */
export function serviceRate(queue: Queue, n: number): number {
  return queue.hasTables ? queue.mu * speedAt(queue, n) : queue.mu;
}

export function deathRate(queue: Queue, n: number): number {
  const { c, theta } = queue;
  return n <= c ? n * serviceRate(queue, n) : c * serviceRate(queue, n) + (n - c) * theta;
}

/** The greatest birth rate, and the greatest death rate, of the states up to `last`. */
export function fastestRates(queue: Queue, last: number): { birth: number; death: number } {
  const states = [...wholeNumbers(0, Math.min(endOfTables(queue), last)), last];
  const [birth, death] = [birthRate, deathRate].map((rate) => Math.max(...states.map((n) => rate(queue, n))));
  return { birth, death };
}

/** The steady state of the number in the system. */
export interface Stationary {
  first: number;
  /** The probabilities of first, first + 1, … */
  p: Float64Array;
  /** The probability of all later states. It is zero unless they follow the last of `p` geometrically, as in M/M/c. */
  beyond: number;
}

/** p(n) / p(n − 1), by the balance of the flows between the two. Past the tables it never rises with n. */
function growth(queue: Queue, n: number): number {
  return birthRate(queue, n - 1) / deathRate(queue, n);
}

function tooManyStates(): Refusal {
  return new Refusal(
    'too-large',
    `The number in the system ranges over more than the limit of ${withCommas(MAX_STATES)} states. ` +
      'Lower the arrival rate or the capacity, or raise the abandonment rate.',
  );
}

/** How many times as likely as state `end` an earlier state can be. */
function greatestRiseBefore(queue: Queue, end: number): number {
  let rise = 1;
  for (let n = 1; n <= end; n++) rise = Math.max(rise / growth(queue, n), 1);
  return rise;
}

/**
 * The range of states that are not negligible, found from the mode outwards before any memory is allocated. Tables can
 * give the distribution several peaks, so the mode is that of the states past them.
 */
function extent(queue: Queue, negligible: number): Extent {
  const top = hasGeometricTail(queue) ? startOfGeometricTail(queue) : queue.top;
  const end = Math.min(endOfTables(queue), top);
  const mode = firstWhere((n) => n >= Math.min(top, Number.MAX_SAFE_INTEGER) || !(growth(queue, n + 1) >= 1), end);
  let [first, last] = [mode, mode];
  const floor = negligible / greatestRiseBefore(queue, end);
  // A weight that has underflowed says nothing about the states in the tables.
  for (let weight = 1; first > end && (weight > floor || floor < 1e-305); first--) {
    if (last - first >= MAX_STATES) throw tooManyStates();
    weight /= growth(queue, first);
  }
  if (first === end) first = 0;
  for (let weight = 1; last < top && weight > negligible; last++) {
    if (last - first >= MAX_STATES || last >= Number.MAX_SAFE_INTEGER) throw tooManyStates();
    weight *= growth(queue, last + 1);
  }
  return { first, mode, last };
}

/** `weightsFromMode` in logarithms, as between two peaks the weights may underflow and recover. */
function weightsByLogarithms(queue: Queue, { first, mode, last }: Extent): Float64Array {
  const logs = new Float64Array(last - first + 1);
  for (let n = mode; n > first; n--) logs[n - 1 - first] = logs[n - first] - Math.log(growth(queue, n));
  for (let n = mode; n < last; n++) logs[n + 1 - first] = logs[n - first] + Math.log(growth(queue, n + 1));
  const peak = logs.reduce((a, b) => Math.max(a, b));
  return logs.map((log) => Math.exp(log - peak));
}

export function stationary(queue: Queue, negligible = NEGLIGIBLE): Stationary {
  const range = extent(queue, negligible);
  const p = queue.hasTables ? weightsByLogarithms(queue, range) : weightsFromMode((n) => growth(queue, n), range);
  const { lambda, mu, c } = beyondTables(queue);
  const continues = hasGeometricTail(queue) && range.last === startOfGeometricTail(queue);
  const beyond = continues ? p[p.length - 1] * (lambda / (c * mu - lambda)) : 0;
  let total = beyond;
  for (let i = 0; i < p.length; i++) total += p[i];
  for (let i = 0; i < p.length; i++) p[i] /= total;
  return { first: range.first, p, beyond: beyond / total };
}

/** The ratio of a geometric tail, to the power of `steps`. */
function decay(queue: Queue, steps: number): number {
  const { lambda, mu, c } = beyondTables(queue);
  return (lambda / (c * mu)) ** steps;
}

/** The steady-state probability of n in the system. */
export function stateProbability(queue: Queue, { first, p, beyond }: Stationary, n: number): number {
  const last = first + p.length - 1;
  if (n <= last) return n < first ? 0 : p[n - first];
  return beyond > 0 ? p[last - first] * decay(queue, n - last) : 0;
}

/** The steady-state probability of more than n in the system. */
export function probabilityAbove(queue: Queue, { first, p, beyond }: Stationary, n: number): number {
  const last = first + p.length - 1;
  if (beyond > 0 && n > last) return beyond * decay(queue, n - last);
  return beyond + sum(p.subarray(Math.max(n + 1 - first, 0)));
}

/** A quantile: the least n with P(more than n) ≤ `tail`. */
export function stateAtTail(queue: Queue, { first, p, beyond }: Stationary, tail: number): number {
  const { lambda, mu, c } = beyondTables(queue);
  let index = p.length - 1;
  if (beyond > tail)
    return first + index + Math.ceil(Math.log(tail / beyond) / Math.log1p((lambda - c * mu) / (c * mu)));
  for (let above = beyond; index > 0 && above + p[index] <= tail; index--) above += p[index];
  return first + index;
}
