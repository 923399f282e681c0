import { mixOf, visitedBy } from './classes';
import { hasQueue, type JobClass, type NetworkParams } from './network';

/** The memory that these jobs hold. */
export function memoryOf({ classes }: NetworkParams, mix: number[]): number {
  return classes.reduce((used, { memory = 0 }, k) => used + memory * mix[k], 0);
}

/** Forgives rounding: three jobs of 0.1 fit in 0.3. */
export function fits(used: number, memory = Number.POSITIVE_INFINITY): boolean {
  return used <= memory * (1 + 1e-12);
}

export function jobsWaitForMemory(params: NetworkParams): boolean {
  return params.whenMemoryFull === 'wait' && !fits(memoryOf(params, mixOf(params)), params.memory);
}

/** A job releases its memory while it is at a delay, so one that visits none never does. */
export function isResident({ stations }: NetworkParams, jobClass: JobClass): boolean {
  return visitedBy(jobClass).every((i) => hasQueue(stations[i]));
}

/** The jobs that are always in memory. */
export function residentMix(params: NetworkParams): number[] {
  return mixOf(params).map((jobs, k) => (isResident(params, params.classes[k]) ? jobs : 0));
}

/** The least memory size with which every job gets its turn. */
export function leastMemory(params: NetworkParams): number {
  const residents = residentMix(params);
  const others = mixOf(params).map((jobs, k) => (jobs > residents[k] ? (params.classes[k].memory ?? 0) : 0));
  return memoryOf(params, residents) + Math.max(...others);
}
