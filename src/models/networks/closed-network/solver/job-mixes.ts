import { bisect } from '#math/roots';
import { hasWork, mixOf } from '../../shared/parameters/classes';
import { MAX_JOBS } from '../../shared/parameters/declarations';
import { fits, memoryOf } from '../../shared/parameters/memory';
import type { ClosedParams } from '../parameters';

/** Whether the search over mixes varies each class's population. It does if the class holds memory and has work. */
export function isVaried({ classes }: ClosedParams): boolean[] {
  return classes.map((jobClass) => jobClass.memory > 0 && hasWork(jobClass));
}

/** Every mix with some job in it that fits in `memory`, or null if there are more than `most`. */
export function mixesThatFit(params: ClosedParams, memory: number, most: number): number[][] | null {
  const varied = isVaried(params);
  const mix = mixOf(params).map((jobs, k) => (varied[k] ? 0 : jobs));
  const mixes: number[][] = [];
  // An odometer: the first class that can take one more job does, and those before it go back to none.
  for (let k = 0; k < mix.length; ) {
    if (mix.some((jobs) => jobs > 0) && mixes.push([...mix]) > most) return null;
    for (k = 0; k < mix.length; k++) {
      if (!varied[k]) continue;
      mix[k]++;
      if (fits(memoryOf(params, mix), memory)) break;
      mix[k] = 0;
    }
  }
  return mixes;
}

/** No further job would fit. */
export function fillsMemory(params: ClosedParams, mix: number[], memory: number, varied: boolean[]): boolean {
  const used = memoryOf(params, mix);
  return params.classes.every((jobClass, k) => !varied[k] || !fits(used + jobClass.memory, memory));
}

/** The most jobs that fit in `memory` in the present proportions, each population rounded to the nearest job. */
export function proportionalMix(params: ClosedParams, memory: number): number[] {
  const present = mixOf(params);
  const scaled = (factor: number): number[] =>
    present.map((jobs, k) => (params.classes[k].memory > 0 ? Math.round(jobs * factor) : jobs));
  const used = memoryOf(params, present);
  if (used === 0) return present;
  // Rounding moves each population by at most half a job, and so the factor by at most a half.
  const highest = Math.min(memory / used + 1, MAX_JOBS / Math.max(...present));
  return scaled(bisect((factor) => fits(memoryOf(params, scaled(factor)), memory), 0, highest, 1e-9));
}
