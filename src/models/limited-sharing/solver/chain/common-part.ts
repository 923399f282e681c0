import { timeWithinLevels } from '#math/qbd';
import type { Levels } from './levels';
import { stationaryDistribution } from './stationary';

/**
 * The part of the stationary distribution that every system with at least m threads has, for levels 0 … m.
 * The processor never idles while there is work, so all such systems have the same busy periods, and within one they
 * run alike until it first holds more than m requests. Whatever is summed over this part bounds them all from below.
 */
export function commonPart(levels: Levels, m: number): Float64Array[] {
  const [idle] = stationaryDistribution(levels, 1).boundary;
  const busy = Array.from({ length: m }, (_, i) => (i + 1 < m ? levels.withThreadFree(i + 1) : levels.serving(m)));
  return [idle, ...timeWithinLevels(busy, levels.admitting(levels.pool(1)).rowTimes(idle))];
}
