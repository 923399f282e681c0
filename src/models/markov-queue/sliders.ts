import type { SliderRange } from '#framework';
import { roundUp } from '#math/round';
import type { QueueParams } from './parameters';
import { hasGeometricTail, joiningAt, mostAtStart, type Queue, queueOf, speedAt } from './queue';

/** The arrival rate at a load of 1. With unlimited servers the load is λ/μ. */
export function rateAtFullLoad({ mu, c, N }: Queue): number {
  if (c === Infinity) return mu;
  return N === Infinity ? c * mu : (c * mu) / N;
}

/** The load at which the servers just keep up with a long queue. It is 1 without tables. */
export function criticalLoad(queue: Queue): number {
  return speedAt(queue, queue.top) / (hasGeometricTail(queue) ? joiningAt(queue, Infinity) : 1);
}

/** The highest load that sliders and figures show. */
export function loadsOfInterest(queue: Queue): number {
  if (queue.c === Infinity) return 10;
  const multiple = queue.N < Infinity ? 3 : hasGeometricTail(queue) ? 1.1 : 2;
  return multiple * criticalLoad(queue);
}

export function sliders(params: QueueParams): Record<string, SliderRange> {
  const queue = queueOf(params);
  const fastest = rateAtFullLoad(queue) * loadsOfInterest(queue);
  const c = queue.c === Infinity ? 1 : queue.c;
  const offered = queue.N === Infinity ? queue.lambda / (queue.mu * Math.min(speedAt(queue, Infinity), 1)) : 0;
  const many = roundUp(Math.min(Math.max(c, offered), 500_000) + 49);
  return {
    lambda: { min: 0, max: roundUp(fastest) },
    servers: { min: 1, max: roundUp(Math.max(1.5 * offered, 20)) },
    capacity: { min: c, max: roundUp(c + 49) },
    deadline: { min: 0, max: roundUp(Math.max(20 / c, 5) / queue.mu) },
    jobs: { min: 0, max: Math.min(many, Math.max(queue.top, 1)) },
    initial: { min: 0, max: Math.min(many, Math.max(mostAtStart(queue), 1)) },
    time: { min: 0, max: roundUp(Math.max(100 / c, 10) / queue.mu) },
  };
}
