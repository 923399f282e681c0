import { linspace } from '#math/grid';
import type { Sample } from '../fits/fit';
import type { Timeline } from '../reading/read-sample';
import type { TimeUnit } from '../reading/units';
import { countUpTo, type Moments, quantileOf, ROUNDING } from '../statistics';

/** A sample beside what was fitted to it, in the sample's unit. */
export interface Comparison extends Sample {
  side: 'service' | 'arrivals';
  unit?: TimeUnit | null;
  timeline?: Timeline;
  sorted: Float64Array;
  fitted: {
    phases: number;
    moments: Moments;
    correlations: number[];
    tail(x: number): number;
  };
}

export function observedTail(sorted: Float64Array, x: number): number {
  return 1 - countUpTo(sorted, x * (1 + ROUNDING)) / sorted.length;
}

/** Kolmogorov's distance: the widest difference between the two distribution functions, to within a quarter of a percent. */
export function distanceOf({ sorted, fitted }: Comparison): number {
  const differences = linspace(0, 1, 401).map((fraction) => {
    const x = quantileOf(sorted, fraction);
    const tail = fitted.tail(x);
    const justBelow = x > 0 ? observedTail(sorted, x * (1 - 2 * ROUNDING)) : 1;
    return Math.max(tail - observedTail(sorted, x), justBelow - tail);
  });
  return Math.max(...differences);
}
