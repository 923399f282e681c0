import type { AxisParameter, Curve, FieldPanel, Model, Params } from '#framework';
import { findParameter } from '../explore/range';
import { numberFault } from '../number-text';
import { withValue, withValues } from '../paths';

/** The parameters with one moved to a coordinate on its axis, or undefined if that value is invalid. */
export function movedAlong(
  model: Model,
  params: Params,
  { path, scale = 1 }: AxisParameter,
  coordinate: number,
  digits = 12,
): Params | undefined {
  const rule = findParameter(model, params, path)?.rule;
  const value = rule?.integer ? Math.round(coordinate * scale) : Number((coordinate * scale).toPrecision(digits));
  return rule && !numberFault(rule, value, '') ? withValue(params, path, value) : undefined;
}

/** The scenario that a point of a curve stands for. */
export function paramsOnCurve(
  model: Model,
  params: Params,
  { set, against }: Curve,
  x: number,
  digits?: number,
): Params | undefined {
  const varied = withValues(params, set);
  return 'path' in against ? movedAlong(model, varied, against, x, digits) : varied;
}

/** The scenario that a point of a surface or a heat map stands for. */
export function paramsInField(
  model: Model,
  params: Params,
  { set, against }: FieldPanel,
  x: number,
  y: number,
  digits?: number,
): Params | undefined {
  if (!against) return undefined;
  const alongX = movedAlong(model, withValues(params, set), against[0], x, digits);
  return alongX && movedAlong(model, alongX, against[1], y, digits);
}
