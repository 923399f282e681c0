import { beyondTables, hasWaiting, type Queue } from '../queue';
import { type Ahead, aheadOnArrival, hasExponentialWait, patientTime, requireShortQueue, SCALE } from './ahead';
import { TaggedCustomer, waitDependsOnLaterArrivals } from './tagged-customer';

/**
 * A customer behind j others waits out exponential stages of rates cμ + jθ, …, cμ + θ, cμ, or its own patience.
 * In the reverse order the stages are a linear birth process, whose count at time t is negative binomial, and Poisson
 * when θ = 0. So P(wait > t) = exp(−θt) Σ P(count = i) P(at least i ahead): positive terms only. `last` is the rate
 * of the last stage.
 */
function tailAt(
  { mu, c, theta }: Queue,
  { first, atLeast }: Pick<Ahead, 'first' | 'atLeast'>,
  t: number,
  last = c * mu,
): number {
  const end = first + atLeast.length;
  const patient = patientTime(theta, t);
  // The terms start from 1, not from exp(−cμt), which may underflow. The factor is put back at the end.
  let logFactor = -(c * mu + theta) * t;
  let [term, total, rescaled] = [1, 0, 0];
  for (let i = 0; i < end; i++) {
    const part = term * atLeast[Math.max(i - first, 0)];
    const ratio = ((last + i * theta) * patient) / (i + 1);
    total += part;
    if (ratio < 1 && part * (end - i) <= 1e-17 * total) break;
    requireShortQueue(i);
    term *= ratio;
    if (term > SCALE && i + 1 < end) [term, total, rescaled] = [term / SCALE, total / SCALE, rescaled + 1];
  }
  logFactor += rescaled * Math.log(SCALE);
  // With millions of stages the two large logarithms leave rounding that could lift the tail over its start.
  return Math.min(Math.exp(logFactor + Math.log(total)), atLeast[0]);
}

/** P(wait > t) over admitted customers, first come first served. A wait ends with service or with abandonment. */
export function waitingTail(queue: Queue): (t: number) => number {
  if (!hasWaiting(queue)) return () => 0;
  if (waitDependsOnLaterArrivals(queue)) return new TaggedCustomer(queue, 'wait').tailAt;
  const ahead = aheadOnArrival(queue);
  if (ahead.atLeast.length === 0) return () => 0;
  const later = beyondTables(queue);
  if (hasExponentialWait(queue)) return (t) => ahead.atLeast[0] * Math.exp((later.lambda - later.c * later.mu) * t);
  return (t) => tailAt(later, ahead, t);
}

/**
 * The fraction of admitted customers that start service within t. One behind j others is served with probability
 * cμ/(cμ + (j + 1)θ), and given that, each of its stages is faster by θ.
 */
export function servedWithin(queue: Queue, t: number): number {
  const { mu, c, theta } = beyondTables(queue);
  if (theta === 0) return 1 - waitingTail(queue)(t);
  if (waitDependsOnLaterArrivals(queue)) return new TaggedCustomer(queue, 'wait').servedWithin(t);
  const { atOnce, first, exactly } = aheadOnArrival(queue);
  if (exactly.length === 0) return atOnce;
  const atLeast = exactly.map((probability, i) => (probability * c * mu) / (c * mu + (first + i + 1) * theta));
  for (let i = atLeast.length - 1; i > 0; i--) atLeast[i - 1] += atLeast[i];
  return atOnce + atLeast[0] - tailAt(beyondTables(queue), { first, atLeast }, t, c * mu + theta);
}
