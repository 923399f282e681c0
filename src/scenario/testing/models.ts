import fc from 'fast-check';
import { cards, loadModel } from '#models/registry';
import { numericParameters } from '../explore/quantities';
import { numberFault } from '../number-text';
import { withValue } from '../paths';
import { rescaled as converted } from '../rescale';
import { defaultParams, resolveParams } from '../resolve';
import { withShapesFollowing } from '../shapes';
import { sliderStops } from '../slider-stops';

export const models = await Promise.all(cards.map((card) => loadModel(card.id)));

export function modelNamed(id) {
  return models.find((model) => model.card.id === id);
}

/** The defaults, each preset, and each figure's opening parameters. */
export function shippedParams(model) {
  const sets = [
    {},
    ...(model.presets ?? []).map((preset) => preset.params),
    ...Object.values(model.figures).flatMap((figure) => figure.opensWith?.params ?? []),
  ];
  return sets.map((params) => resolveParams(model, params).params);
}

/** The same system in a unit of time `factor` times as short. */
export function rescaled(parameters, values, factor) {
  return converted(
    parameters,
    values,
    (value, dimension) => value * ({ time: factor, rate: 1 / factor }[dimension] ?? 1),
  );
}

function edgeValues(rule) {
  const edges = [rule.min, rule.max, rule.limit, 'inf', 0, 1, 2, 1e-12, 1e-6, 1 - 1e-9, 1e6, 1e12];
  return edges.filter((value) => !numberFault(rule, value, ''));
}

function withShapes(model, params, picks) {
  const shapes = Object.entries(model.parameters).flatMap(([id, parameter], i) => {
    const kinds = Object.keys(parameter.variants ?? parameter.choices ?? {});
    const kind = kinds[picks[i % picks.length] % (kinds.length + 2)];
    return kind === undefined ? [] : [[id, parameter.variants ? { kind } : kind]];
  });
  return resolveParams(model, { ...params, ...Object.fromEntries(shapes) }, defaultParams(model)).params;
}

/** A shipped scenario with other shapes, and a few numbers moved: along their sliders, or to the edges of validity. */
export function anyParams(model, { edges = false } = {}) {
  const moves = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 });
  const picks = fc.array(fc.nat(), { minLength: 7, maxLength: 7 });
  return fc.noBias(fc.tuple(fc.constantFrom(...shippedParams(model)), picks, moves)).map(([start, shapes, list]) =>
    list.reduce(
      (params, [which, where]) => {
        const numbers = numericParameters(model, params);
        if (numbers.length === 0) return params;
        const { path, rule, value } = numbers[which % numbers.length];
        const values = edges ? edgeValues(rule) : sliderStops(rule, value);
        return withShapesFollowing(model, params, withValue(params, path, values[where % values.length]));
      },
      withShapes(model, start, shapes),
    ),
  );
}

/** The paths at which a value holds NaN or an infinity. */
export function nonFinite(value, path = '') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [path];
  if (typeof value === 'string') return /\bNaN\b|\bInfinity\b|undefined/.test(value) ? [`${path}: ${value}`] : [];
  return Object.entries(value ?? {}).flatMap(([key, entry]) => nonFinite(entry, `${path}.${key}`));
}
