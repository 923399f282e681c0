import type { Totals } from './simulator';

/** The totals of the stretch between two readings. */
export function less<T extends Totals>(later: T, earlier: T): T {
  const difference: Totals = {};
  for (const [key, value] of Object.entries(later)) {
    const before = earlier[key];
    difference[key] =
      typeof value === 'number' ? value - (before as number) : value.map((x, i) => x - (before as Float64Array)[i]);
  }
  return difference as T;
}
