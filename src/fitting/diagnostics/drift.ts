import { sum } from '#math/grid';
import { blockMeans } from '../statistics';

const STRETCHES = 10;
const BATCHES = 8;
/** Chance gives about 1, and passes 3.5 once in a thousand samples. Bursts that outlast a batch add a little. */
const TELLING_RATIO = 4.5;
const TELLING_CHANGE = 1.2;

function spread(values: number[]): number {
  const mean = sum(values) / values.length;
  return sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1);
}

/**
 * The least and the greatest mean among ten stretches of the sample, if they differ by more than chance and enough
 * to matter. Chance is judged from batches within each stretch, so that short bursts do not count as drift.
 */
export function findDrift(values: Float64Array): { low: number; high: number } | null {
  if (values.length < STRETCHES * BATCHES) return null;
  const batches = blockMeans(values, STRETCHES * BATCHES);
  const stretches = blockMeans(values, STRETCHES);
  const within = sum(stretches.map((_, i) => spread(batches.slice(i * BATCHES, (i + 1) * BATCHES)))) / STRETCHES;
  const [low, high] = [Math.min(...stretches), Math.max(...stretches)];
  return BATCHES * spread(stretches) > TELLING_RATIO * within && high > TELLING_CHANGE * low ? { low, high } : null;
}
