import type { AxisParameter, Model, Params, Source } from '#framework';
import { findParameter } from '../explore/range';
import { numberFault } from '../number-text';
import { withValue, withValues } from '../paths';

/** The parameters with one set to a place on its axis, or undefined if it cannot go there. */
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

/** The scenario that a point of a series stands for. */
export function paramsAt(model: Model, params: Params, source: Source, x: number, digits?: number): Params | undefined {
  const base = withValues(params, source.set);
  return 'path' in source.x ? movedAlong(model, base, source.x, x, digits) : base;
}
