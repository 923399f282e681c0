import type { Json, Model, Parameters, Params, Path, Setting, Varying } from '#framework';
import { joinPath, valueAt, withValue, withValues } from '../paths';
import { withShapesFollowing } from '../shapes';

interface Adjusting {
  path: Path;
  siblings: Params;
  adjusted: NonNullable<Varying['adjusted']>;
}

/** The parameters in which a change of one number changes others. */
function adjustingIn(parameters: Parameters, siblings: Params, prefix: Path): Adjusting[] {
  return Object.entries(parameters).flatMap(([id, parameter]) => {
    const value = siblings[id] as Params | undefined;
    if (value === undefined) return [];
    const path = joinPath(prefix, id);
    if (parameter.kind === 'variant') return adjustingIn(parameter.variants[value.kind as string].fields, value, path);
    const adjusted = parameter.varying?.adjusted;
    return adjusted ? [{ path, siblings, adjusted }] : [];
  });
}

/** The parameters with these values, by path, and with whatever must change with them, such as the rest of a row. */
export function varied(model: Model, params: Params, values: Params = {}): Params {
  const changed = adjustingIn(model.parameters, params, '').reduce(
    (result, { path, siblings, adjusted }) => {
      const settings = Object.entries(values)
        .filter(([full]) => full.startsWith(`${path}.`) && typeof valueAt(params, full) === 'number')
        .map(
          ([full, value]: [Path, Json]): Setting => ({
            at: full
              .slice(path.length + 1)
              .split('.')
              .map(Number),
            value: Number(value),
          }),
        );
      return settings.length > 0 ? withValue(result, path, adjusted(siblings, settings)) : result;
    },
    withValues(params, values),
  );
  return withShapesFollowing(model, params, changed);
}
