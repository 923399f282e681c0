import { NotConverged } from '#math/convergence';
import { clamp, sum } from '#math/grid';
import { lazy } from '#math/memo';
import { poissonWindow } from '#math/poisson';
import type { Budget } from './budget';
import { type Distribution, deathRate, type Queue } from './day';
import { modeOf, stationary } from './steady';
import { fourSteps, STRIDE } from './steps';

/** A state at either end of the distribution is dropped when its probability falls below this. */
export const NEGLIGIBLE = 1e-13;
/** The Poisson weights that uniformization leaves out. */
export const LEFT_OUT = 1e-13;
/** This replaces both where waiting is rare, so that a tiny probability of waiting has its digits. */
const RARE = 1e-28;
/** A distribution this near to the stationary one, in total, stays as near. */
const SETTLED = 1e-9;
/** The most probability that one interval may lose to truncation. */
const MAX_LOST = 1e-7;
/** A longer time is taken in parts, so that the steps can stop once the distribution has settled. */
const PART_STEPS = { first: 4096, most: 65_536 };

/** A count that a Poisson variable with this mean passes with a probability below 10⁻¹⁶. */
export function mostEvents(mean: number): number {
  return Math.ceil(mean + 8.5 * Math.sqrt(mean) + 16);
}

/** A number present that is all but never passed within `time`. Its rate of departures bounds the others. */
function ceilingOf(queue: Queue, { first, p }: Distribution, time: number): number {
  const { lambda, theta, c } = queue;
  const last = first + p.length - 1;
  if (lambda === 0) return last;
  const bound = last + mostEvents(lambda * time);
  let n = Math.max(last, modeOf(queue));
  for (let weight = 1; n < bound && weight > 1e-20; weight *= lambda / deathRate(queue, n)) {
    // From here on a lower ceiling would save few steps.
    if (n >= c && theta * (bound - n) < 0.02 * lambda) return bound;
    n++;
  }
  return Math.min(n, bound);
}

/** Adds `weight` times a distribution to another. */
function plus(total: Distribution | undefined, weight: number, { first, p }: Distribution): Distribution {
  const from = Math.min(first, total?.first ?? first);
  const both = new Float64Array(Math.max(first + p.length, total ? total.first + total.p.length : 0) - from);
  if (total) both.set(total.p, total.first - from);
  for (let i = 0; i < p.length; i++) both[first - from + i] += weight * p[i];
  return { first: from, p: both };
}

function hasSettled(present: Distribution, steady: Distribution): boolean {
  if (Math.abs(present.first - steady.first) > present.p.length + steady.p.length) return false;
  return sum(plus(present, -sum(present.p), steady).p.map(Math.abs)) < SETTLED;
}

export interface Evolved {
  end: Distribution;
  /** The integral of the distribution over the time. */
  occupation: Distribution;
}

/** The entries of `values` that are not 0, where entry 0 is for `base` present. */
function trimmed(values: Float64Array, base: number): Distribution {
  let [from, to] = [0, values.length];
  while (to > 1 && values[to - 1] === 0) to--;
  while (from < to - 1 && values[from] === 0) from++;
  return { first: base + from, p: values.subarray(from, to) };
}

/** Uniformization, on a range of states that follows the probability as it moves. */
function uniformized(queue: Queue, start: Distribution, time: number, ceiling: number, budget: Budget): Evolved {
  const rate = queue.lambda + deathRate(queue, ceiling);
  const leftOut = start.first + start.p.length <= queue.c ? RARE : LEFT_OUT;
  const { first, last, terms } = poissonWindow(rate * time, leftOut * Math.min(rate * time, 1));
  const steps = last + STRIDE;
  const base = Math.max(start.first - steps, 0) - STRIDE;
  const top = Math.min(start.first + start.p.length + steps, ceiling) - base;
  const size = top + STRIDE + 1;
  const memory = new Float64Array(4 * size);
  const [p, down, occupation, end] = [0, 1, 2, 3].map((k) => memory.subarray(k * size, (k + 1) * size));
  for (let i = STRIDE; i < size; i++) down[i] = deathRate(queue, Math.min(base + i, ceiling)) / rate;
  p.set(start.p, start.first - base);
  const vectors = { p, down, up: queue.lambda / rate, occupation, end };
  // The time spent after step k is P(more than k steps) / rate. Summed from the far end, nothing cancels.
  const [ends, stays] = [new Float64Array(steps), new Float64Array(steps).fill(1 / rate, 0, first)];
  ends.set(terms, first);
  for (let k = last - 1; k >= first; k--) stays[k] = stays[k + 1] + ends[k + 1] / rate;
  // A long time takes many steps, which must each drop less.
  const negligible = rate * time > PART_STEPS.first ? NEGLIGIBLE / 100 : NEGLIGIBLE;
  const allBusy = queue.c - base;
  let low = start.first - base;
  let high = low + start.p.length - 1;
  let updates = 0;
  for (let k = 0; k <= last; k += STRIDE) {
    low -= STRIDE;
    high = Math.min(high + STRIDE, top);
    fourSteps(vectors, low, high, k, stays, k + STRIDE > first ? ends : undefined);
    updates += STRIDE * (high - low + 24);
    while (low < high && (low < STRIDE || p[low] < negligible)) p[low++] = 0;
    const isRare = low < allBusy && (allBusy > high || p[allBusy] <= p[allBusy - 1]);
    const least = isRare ? clamp(allBusy > high ? 0 : 1e-11 * p[allBusy], RARE, negligible) : negligible;
    while (high > low && p[high] < least) p[high--] = 0;
  }
  budget.spend(updates);
  return { end: trimmed(end, base), occupation: trimmed(occupation, base) };
}

/**
 * Solves the forward equations over a time in which no rate changes. Probability is only ever dropped, never added, so
 * what the result lacks of 1 bounds the error of every probability.
 */
export function evolve(queue: Queue, start: Distribution, time: number, budget: Budget): Evolved {
  const steady = lazy(() => stationary(queue));
  let [end, left] = [start, time];
  let occupation: Distribution | undefined;
  for (let steps = PART_STEPS.first; ; steps = Math.min(2 * steps, PART_STEPS.most)) {
    const ceiling = ceilingOf(queue, end, left);
    const rate = queue.lambda + deathRate(queue, ceiling);
    const isLong = rate * left > 2 * steps;
    const limit = isLong && steady();
    const hasLimit = limit && hasSettled(end, limit);
    if (hasLimit) end = plus(undefined, sum(end.p), limit);
    if (hasLimit || rate * left < 1e-100) return { end, occupation: plus(occupation, left, end) };
    const span = isLong ? steps / rate : left;
    const part = uniformized(queue, end, span, ceiling, budget);
    occupation = occupation ? plus(occupation, 1, part.occupation) : part.occupation;
    [end, left] = [part.end, left - span];
    if (!isLong) return { end, occupation };
  }
}

/** The distribution at an interval's end scaled back to a total of 1, and the probability that it had lost. */
export function rescaled({ first, p }: Distribution): [Distribution, lost: number] {
  const total = sum(p);
  if (!(Math.abs(1 - total) < MAX_LOST)) throw new NotConverged('The time-varying queue');
  return [{ first, p: p.map((probability) => probability / total) }, Math.abs(1 - total)];
}
