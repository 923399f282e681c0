import type { Totals } from './simulator';

function entrywiseLess(later: Float64Array, earlier: Float64Array): Float64Array {
  const difference = new Float64Array(later.length);
  for (let i = 0; i < later.length; i++) difference[i] = later[i] - earlier[i];
  return difference;
}

/** The totals of the interval between two readings. */
export function less<T extends Totals>(later: T, earlier: T): T {
  const difference: Totals = {};
  for (const [key, value] of Object.entries(later)) {
    const before = earlier[key];
    difference[key] =
      typeof value === 'number' ? value - (before as number) : entrywiseLess(value, before as Float64Array);
  }
  return difference as T;
}
