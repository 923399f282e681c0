import { brief } from '#framework';
import { CONSTANT_SCV } from '../statistics';
import type { Comparison } from './comparison';

/** Rows of a label, the sample's value and the fit's. `unit` is the symbol of the unit of time, where it is known. */
export function momentRows({ moments, correlations, fitted }: Comparison, unit: string | null): string[][] {
  const fixed = (correlation: number): string => correlation.toFixed(3).replace('-0.000', '0.000');
  return [
    [unit ? `Mean (${unit})` : 'Mean', brief(moments.mean), brief(fitted.moments.mean)],
    ['Variability (scv)', brief(moments.scv < CONSTANT_SCV ? 0 : moments.scv), brief(fitted.moments.scv)],
    ['Third moment / mean³', brief(moments.third), brief(fitted.moments.third)],
    ['Lag-1 correlation', fixed(correlations[0]), fixed(fitted.correlations[0])],
  ];
}
