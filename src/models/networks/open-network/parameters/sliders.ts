import { LARGEST, type Path, type SliderRange, unlessRefused } from '../../../../framework';
import { roundUp } from '../../../../math/round';
import { trafficLimit, unitFlows } from '../solver';
import type { OpenParams } from './index';

/** The traffic factor's slider runs a little past the capacity, wherever that is. */
export function sliders(params: OpenParams): Record<Path, SliderRange> {
  const max = 1.15 * (unlessRefused(() => trafficLimit(params, unitFlows(params))) ?? LARGEST);
  return max < LARGEST ? { traffic: { min: 0, max: roundUp(max) } } : {};
}
