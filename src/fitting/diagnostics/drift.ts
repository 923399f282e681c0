import { sum } from '#math/grid';
import { blockMeans } from '../statistics';

const BLOCKS = 10;
/** Finer blocks show a cycle. They stay longer than the bursts that a stationary process may have. */
const MIN_FINE_BLOCK = 300;
const BATCHES = 8;
/** Without drift the F ratio is about 1, and exceeds 3.5 once in a thousand samples. Long bursts raise it a little. */
const MIN_F_RATIO = 4.5;
export const MIN_CHANGE = 1.2;

function variance(values: number[]): number {
  const mean = sum(values) / values.length;
  return sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1);
}

/**
 * The least and the greatest mean among blocks of the sample, if they differ by more than chance and enough
 * to matter. Chance is judged from batches within each block, so that short bursts do not count as drift.
 */
export function findDrift(values: Float64Array, count = BLOCKS): { low: number; high: number; count: number } | null {
  if (values.length < count * (count > BLOCKS ? MIN_FINE_BLOCK : BATCHES)) return null;
  const batches = blockMeans(values, count * BATCHES);
  const blocks = blockMeans(values, count);
  const within = sum(blocks.map((_, i) => variance(batches.slice(i * BATCHES, (i + 1) * BATCHES)))) / count;
  const [low, high] = [Math.min(...blocks), Math.max(...blocks)];
  const drifts = BATCHES * variance(blocks) > MIN_F_RATIO * within && high > MIN_CHANGE * low;
  return drifts ? { low, high, count } : findDrift(values, 3 * count);
}
