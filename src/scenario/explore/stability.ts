import type { Model, Params, Path } from '#framework';
import { intervalsWhere } from '#math/intervals';
import { screen } from '../evaluate';
import { varied } from './varied';

/** The intervals of a parameter in which the system is unstable, found among `values` and then bisected. */
export function unstableRanges(
  model: Model,
  params: Params,
  path: Path,
  values: number[],
  integer = false,
): [number, number][] {
  if (!model.instability) return [];
  const unstable = (value: number): boolean =>
    screen(model, varied(model, params, { [path]: integer ? Math.round(value) : value }))?.status === 'unstable';
  return intervalsWhere(unstable, values);
}
