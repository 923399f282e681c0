import {
  type Json,
  LARGEST,
  type Model,
  type NumberParameter,
  type Parameter,
  type Parameters,
  type Params,
  type Path,
  type VariantParameter,
} from '#framework';
import { clamp } from '#math/grid';
import { isRecord, joinPath, sameValues, valueAt, withValue } from './paths';
import { rescaled } from './rescale';
import { withoutRoundingError } from './units';

// A uniform time from 2 to 6 has a mean of its own, which must agree with the parameter that holds the mean.
// And the parameter that holds the SCV follows any shape.

interface Shape {
  /** The record that holds it, and its id there. */
  owner: Path;
  id: string;
  parameter: VariantParameter;
  siblings: Parameters;
}

function shapesIn(parameters: Parameters, values: Params, owner: Path): Shape[] {
  return Object.entries(parameters).flatMap(([id, parameter]): Shape[] => {
    const value = values[id];
    if (parameter.kind === 'variant')
      return parameter.meanAt && value ? [{ owner, id, parameter, siblings: parameters }] : [];
    if (parameter.kind !== 'list') return [];
    return (value as Params[]).flatMap((item, i) => shapesIn(parameter.fields, item, joinPath(joinPath(owner, id), i)));
  });
}

/** A value that follows from a shape must still be valid in a link. */
function withinRule(parameter: Parameter, value: number): number {
  const { min, max, limit = max } = parameter as NumberParameter;
  return clamp(withoutRoundingError(value), min, limit);
}

/** `keeps` says whether the shape at a path keeps its own mean. If not, it is rescaled to the mean at the other path. */
function agreeing(model: Model, params: Params, keeps: (shape: Path, mean: Path) => boolean): Params {
  return shapesIn(model.parameters, params, '').reduce((result, { owner, id, parameter, siblings }) => {
    const [path, meanPath] = [id, parameter.meanAt as string].map((field) => joinPath(owner, field));
    const shape = valueAt(params, path) as Params;
    const { fields, own, scv: scvOf } = parameter.variants[shape.kind as string];
    const { mean = 0, scv = scvOf?.(shape) } = own?.(shape) ?? {};
    if (scv === undefined || (own && !(mean > 0))) return result;
    const scvPath = parameter.scvAt && joinPath(owner, parameter.scvAt);
    const described =
      scvPath && !sameValues(valueAt(params, scvPath), scv)
        ? withValue(result, scvPath, withinRule(siblings[parameter.scvAt as string], scv))
        : result;
    if (!own) return described;
    // For interarrival times, the parameter holds the reciprocal of the mean.
    const holder = siblings[parameter.meanAt as string];
    const stated = (value: number): number => ((holder as NumberParameter).dimension === 'rate' ? 1 / value : value);
    const factor = stated(valueAt(params, meanPath) as number) / mean;
    if (Math.abs(factor - 1) < 1e-12) return described;
    if (keeps(path, meanPath)) return withValue(described, meanPath, withinRule(holder, stated(mean)));
    const scaled = rescaled(fields, shape, (value, dimension) =>
      dimension ? withoutRoundingError(value * factor) : value,
    );
    // At the very limits of a time, the shape stays as it is. A solver rescales it anyway.
    const times = Object.values(scaled)
      .flat()
      .filter((value) => typeof value === 'number');
    return Math.max(...times) > LARGEST ? described : withValue(described, path, scaled);
  }, params);
}

/** Parameters from a file or a link. A shape keeps its own mean where the mean is not `given`. */
export function withShapesFitted(model: Model, params: Params, given: Json): Params {
  return agreeing(model, params, (_, mean) => valueAt(given, mean) === undefined);
}

/** Parameters after an edit. A change to a shape moves the mean, and a change to the mean, or of the kind, rescales it. */
export function withShapesFollowing(model: Model, before: Params, after: Params): Params {
  return agreeing(model, after, (path, mean) => {
    const [old, present] = [before, after].map((params) => valueAt(params, path));
    return isRecord(old) && old.kind === (present as Params).kind && valueAt(before, mean) === valueAt(after, mean);
  });
}
