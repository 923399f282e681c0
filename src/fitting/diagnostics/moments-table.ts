import { brief } from '#framework';
import { CONSTANT_SCV } from '../statistics';
import { timeText } from '../timeline/time-text';
import type { Comparison } from './comparison';

/** Rows of a label, the sample's value and the fit's. */
export function momentRows({ moments, correlations, fitted, unit }: Comparison): string[][] {
  const fixed = (correlation: number): string => correlation.toFixed(3).replace('-0.000', '0.000');
  return [
    ['Mean', timeText(moments.mean, unit, 4), timeText(fitted.moments.mean, unit, 4)],
    ['SCV (variance / mean²)', brief(moments.scv < CONSTANT_SCV ? 0 : moments.scv), brief(fitted.moments.scv)],
    ['Third moment / mean³', brief(moments.third), brief(fitted.moments.third)],
    ['Lag-1 autocorrelation', fixed(correlations[0]), fixed(fitted.correlations[0])],
  ];
}
