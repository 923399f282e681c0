import {
  type Json,
  LARGEST,
  type Model,
  type Parameters,
  type Params,
  type Path,
  type VariantParameter,
} from '#framework';
import { isRecord, joinPath, sameValues, valueAt, withValue } from './paths';
import { rescaled } from './rescale';
import { withoutRoundingError } from './units';

// A uniform time from 2 to 6 has a mean of its own, which must agree with the parameter that holds the mean.

interface Shape {
  /** The record that holds it, and its id there. */
  owner: Path;
  id: string;
  parameter: VariantParameter;
}

function shapesIn(parameters: Parameters, values: Params, owner: Path): Shape[] {
  return Object.entries(parameters).flatMap(([id, parameter]): Shape[] => {
    const value = values[id];
    if (parameter.kind === 'variant') return parameter.meanAt && value ? [{ owner, id, parameter }] : [];
    if (parameter.kind !== 'list') return [];
    return (value as Params[]).flatMap((item, i) => shapesIn(parameter.fields, item, joinPath(joinPath(owner, id), i)));
  });
}

/** `keeps` says whether the shape at a path keeps its own mean. If not, it is rescaled to the mean at the other path. */
function agreeing(model: Model, params: Params, keeps: (shape: Path, mean: Path) => boolean): Params {
  return shapesIn(model.parameters, params, '').reduce((result, { owner, id, parameter }) => {
    const [path, meanPath] = [id, parameter.meanAt as string].map((field) => joinPath(owner, field));
    const shape = valueAt(params, path) as Params;
    const { fields, own } = parameter.variants[shape.kind as string];
    const { mean = 0, scv = 0 } = own?.(shape) ?? {};
    if (!(mean > 0)) return result;
    const scvPath = parameter.scvAt && joinPath(owner, parameter.scvAt);
    const described =
      scvPath && !sameValues(valueAt(params, scvPath), scv)
        ? withValue(result, scvPath, withoutRoundingError(scv))
        : result;
    const factor = (valueAt(params, meanPath) as number) / mean;
    if (Math.abs(factor - 1) < 1e-12) return described;
    if (keeps(path, meanPath)) return withValue(described, meanPath, withoutRoundingError(mean));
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
