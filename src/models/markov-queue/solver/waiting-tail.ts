import { Refusal } from '../../../framework';
import { hasWaiting, isErlangC, type Queue } from '../parameters';
import { birthRate, stationary } from './birth-death';

const LONGEST_QUEUE = 20_000_000;

/** A power of two, so that rescaling by it is exact. */
const SCALE = 2 ** 500;

/** P(an admitted customer waits behind at least i others): `first` is the i of entry 0, which serves earlier i too. */
interface Ahead {
  first: number;
  atLeast: Float64Array;
}

function aheadOnArrival(queue: Queue): Ahead {
  const { first, p, beyond } = stationary(queue);
  const flows = p.map((probability, i) => probability * birthRate(queue, first + i));
  flows[p.length - 1] += beyond * queue.lambda;
  for (let i = p.length - 1; i > 0; i--) flows[i - 1] += flows[i];
  const admitted = flows[0];
  const atLeast = flows.subarray(Math.max(queue.c - first, 0)).map((flow) => flow / admitted);
  return { first: Math.max(first - queue.c, 0), atLeast };
}

/**
 * A customer behind j others waits out exponential stages of rates cμ + jθ, …, cμ + θ, cμ, or its own patience.
 * In the reverse order the stages are a linear birth process, whose count at time t is negative binomial, and Poisson
 * when θ = 0. So P(wait > t) = exp(−θt) Σ P(count = i) P(at least i ahead): positive terms only.
 */
function tailAt({ mu, c, theta }: Queue, { first, atLeast }: Ahead, t: number): number {
  const end = first + atLeast.length;
  const patientTime = theta * t < 1e-17 ? t : -Math.expm1(-theta * t) / theta;
  // The terms start from 1, not from exp(−cμt), which may underflow. The factor is put back at the end.
  let logFactor = -(c * mu + theta) * t;
  let [term, total, rescaled] = [1, 0, 0];
  for (let i = 0; i < end; i++) {
    const part = term * atLeast[Math.max(i - first, 0)];
    const ratio = ((c * mu + i * theta) * patientTime) / (i + 1);
    total += part;
    if (ratio < 1 && part * (end - i) <= 1e-17 * total) break;
    if (i >= LONGEST_QUEUE) {
      const limit = LONGEST_QUEUE.toLocaleString('en');
      const message = `P(wait > t) is limited to queues of ${limit}. Lower the capacity or the arrival rate.`;
      throw new Refusal('too-large', message);
    }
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
  const ahead = aheadOnArrival(queue);
  if (ahead.atLeast.length === 0) return () => 0;
  if (isErlangC(queue)) return (t) => ahead.atLeast[0] * Math.exp((queue.lambda - queue.c * queue.mu) * t);
  return (t) => tailAt(queue, ahead, t);
}
