import { Refusal } from '#framework';
import { meanDecay } from '#math/decay';
import { sum } from '#math/grid';
import { withCommas } from '#text/with-commas';
import { beyondTables, hasGeometricTail, hasWaiting, type Queue } from '../queue';
import { birthRate, stationary } from './birth-death';

const MAX_QUEUE_LENGTH = 20_000_000;

/** A power of two, so that rescaling by it is exact. */
export const SCALE = 2 ** 500;

/** The queue that an admitted customer finds. Index 0 of the arrays means `first` waiting; fewer is negligible. */
export interface Ahead {
  /** The probability of finding a free server. */
  atOnce: number;
  first: number;
  /** The probability of waiting behind exactly so many others, and behind at least so many. */
  exactly: Float64Array;
  atLeast: Float64Array;
}

/** Whether the queue is that of M/M/c once every server is busy, provided that the service rate is then constant. */
export function hasExponentialWait(queue: Queue): boolean {
  return hasGeometricTail(queue) && queue.joining.length <= queue.c + 1;
}

/**
 * The rates at which customers join a system of first, first + 1, … A geometric tail is either `lumped` into the last
 * entry, or listed until it is negligible.
 */
export function admissions(queue: Queue, tail: 'lumped' | 'listed'): { first: number; flows: Float64Array } {
  const bounded = tail === 'listed' && hasGeometricTail(queue);
  const { first, p, beyond } = stationary(bounded ? { ...queue, top: Number.MAX_SAFE_INTEGER } : queue);
  const flows = p.map((probability, i) => probability * birthRate(queue, first + i));
  flows[p.length - 1] += beyond * beyondTables(queue).lambda;
  return { first, flows };
}

export function aheadOnArrival(queue: Queue): Ahead {
  if (!hasWaiting(queue)) return { atOnce: 1, first: 0, exactly: new Float64Array(), atLeast: new Float64Array() };
  const { first, flows } = admissions(queue, hasExponentialWait(queue) ? 'lumped' : 'listed');
  const admitted = sum(flows);
  const allBusy = Math.max(queue.c - first, 0);
  const exactly = flows.subarray(allBusy).map((flow) => flow / admitted);
  const atLeast = exactly.slice();
  for (let i = atLeast.length - 1; i > 0; i--) atLeast[i - 1] += atLeast[i];
  return { atOnce: sum(flows.subarray(0, allBusy)) / admitted, first: Math.max(first - queue.c, 0), exactly, atLeast };
}

/** E[min(t, patience)], for an exponential patience of rate θ. */
export function patientTime(theta: number, t: number): number {
  return t * meanDecay(theta * t);
}

export function requireShortQueue(length: number): void {
  if (length < MAX_QUEUE_LENGTH) return;
  const limit = withCommas(MAX_QUEUE_LENGTH);
  const cure = 'Lower the capacity or the arrival rate.';
  throw new Refusal('too-large', `Tails and quantiles are limited to queues of ${limit}. ${cure}`);
}
