import type { Random } from '#simulation/simulator';

/** The mean time in queue of M/M/1, in units of the mean service time. */
export function meanWait(load: number): number {
  return load / (1 - load);
}

/** The customers present are those numbered from `served` up to `arrived`. */
export interface Line {
  arrived: number;
  served: number;
}

/** The next arrival or departure of M/M/1, and the time until it, in units of the mean service time. */
export function nextEvent({ arrived, served }: Line, load: number, random: Random): { after: number; line: Line } {
  const rate = load + (arrived > served ? 1 : 0);
  const after = random.exponential() / rate;
  return {
    after,
    line: random.uniform() * rate < load ? { arrived: arrived + 1, served } : { arrived, served: served + 1 },
  };
}
