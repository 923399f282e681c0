import type { Model, Params, Path } from '../../framework';
import { findEdge } from '../../math/roots';
import { screen } from '../evaluate';
import { withValue } from '../paths';

/** The stretches of a parameter over which the system is unstable, found among `values` and then bisected. */
export function unstableStretches(
  model: Model,
  params: Params,
  path: Path,
  values: number[],
  integer = false,
): [number, number][] {
  if (!model.instability) return [];
  const unstable = (value: number): boolean =>
    screen(model, withValue(params, path, integer ? Math.round(value) : value))?.status === 'unstable';
  const flags = values.map(unstable);
  const edge = (inside: number, outside: number): number =>
    values[outside] === undefined ? values[inside] : findEdge(unstable, values[inside], values[outside], 1e-6);
  const stretches: [number, number][] = [];
  flags.forEach((flag, i) => {
    if (flag && !flags[i - 1]) stretches.push([edge(i, i - 1), values[i]]);
    if (flag && !flags[i + 1]) stretches[stretches.length - 1][1] = edge(i, i + 1);
  });
  return stretches;
}
