import { timeWithinLevels } from '#math/qbd';
import type { LevelBlocks } from './levels';
import { stationaryDistribution } from './stationary';

/**
 * A lower bound on the stationary probabilities of levels 0 … m that holds for every system with at least m threads.
 * The processor never idles while there is work, so all such systems have the same busy periods, and they behave alike
 * within one until it first holds more than m requests. This is the probability of that common part.
 */
export function commonPart(levels: LevelBlocks, m: number): Float64Array[] {
  const [idle] = stationaryDistribution(levels, 1).boundary;
  const busy = Array.from({ length: m }, (_, i) => (i + 1 < m ? levels.withThreadFree(i + 1) : levels.serving(m)));
  return [idle, ...timeWithinLevels(busy, levels.admitting(levels.pool(1)).rowTimes(idle))];
}
