import type { Random } from '#simulation/simulator';
import { type Arrivals, kindOf } from './arrivals';
import type { Distribution } from './distribution';
import type { Sampler } from './kind';

/** Draws independent times from a distribution, or the successive interarrival times of a process. */
export function samplerOf(times: Distribution | Arrivals, random: Random): Sampler {
  return kindOf(times.kind).sampler(times, random);
}
