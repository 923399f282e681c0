import { CONSTANT_SCV } from '../statistics';
import type { Comparison } from './comparison';

/** Rows of a label, the sample's value and the fit's. `unit` is the symbol of the unit of time, where it is known. */
export function momentRows(
  { moments, correlations, fitted }: Comparison,
  unit: string | null,
): [string, number, number][] {
  const rounded = (correlation: number): number => Number(correlation.toFixed(4)) + 0;
  return [
    [unit ? `Mean (${unit})` : 'Mean', moments.mean, fitted.moments.mean],
    ['Variability (scv)', moments.scv < CONSTANT_SCV ? 0 : moments.scv, fitted.moments.scv],
    ['Third moment / mean³', moments.third, fitted.moments.third],
    ['Lag-1 correlation', rounded(correlations[0]), rounded(fitted.correlations[0])],
  ];
}
