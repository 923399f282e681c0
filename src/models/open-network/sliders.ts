import { roundUp } from '../../math/round';
import { LARGEST, type Path, Refusal, type SliderRange } from '../core';
import type { OpenParams } from './parameters';
import { trafficLimit, unitFlows } from './solve';

/** The traffic factor's slider runs a little past the capacity, wherever that is. */
export function sliders(params: OpenParams): Record<Path, SliderRange> {
  try {
    const max = 1.15 * trafficLimit(params, unitFlows(params));
    return max < LARGEST ? { traffic: { min: 0, max: roundUp(max) } } : {};
  } catch (error) {
    if (error instanceof Refusal) return {};
    throw error;
  }
}
