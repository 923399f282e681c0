import { roundUp } from '../../math/round';
import { LARGEST, type Path, type SliderRange, unlessRefused } from '../core';
import type { OpenParams } from './parameters';
import { trafficLimit, unitFlows } from './solve';

/** The traffic factor's slider runs a little past the capacity, wherever that is. */
export function sliders(params: OpenParams): Record<Path, SliderRange> {
  const max = 1.15 * (unlessRefused(() => trafficLimit(params, unitFlows(params))) ?? LARGEST);
  return max < LARGEST ? { traffic: { min: 0, max: roundUp(max) } } : {};
}
