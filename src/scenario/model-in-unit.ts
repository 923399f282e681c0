import type { Json, Model, NumberRule, Parameter, Parameters, Params } from '#framework';
import { withFormulas } from './formulas/model';
import { formulasOf, type WrittenFormulas } from './formulas/unit';
import { rescaled } from './rescale';
import type { Convert } from './units';
import { converted, type Units } from './units';

function mapValues<T>(record: Record<string, T>, change: (value: T) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

function rescaledRule<R extends NumberRule>(rule: R, convert: Convert): R {
  const [min, max] = [rule.slider.min, rule.slider.max].map((end) => convert(end, rule.dimension));
  return { ...rule, slider: { ...rule.slider, min, max } };
}

function withPartsRescaled(parameter: Parameter, convert: Convert): Parameter {
  switch (parameter.kind) {
    case 'number':
      return rescaledRule(parameter, convert);
    case 'vector':
    case 'matrix':
      return { ...parameter, entry: rescaledRule(parameter.entry, convert) };
    case 'variant': {
      const variants = mapValues(parameter.variants, (variant) => ({
        ...variant,
        fields: rescaledDeclarations(variant.fields, convert),
      }));
      return { ...parameter, variants };
    }
    case 'group':
    case 'list':
      return { ...parameter, fields: rescaledDeclarations(parameter.fields, convert) };
    default:
      return parameter;
  }
}

function rescaledDeclarations(parameters: Parameters, convert: Convert): Parameters {
  return mapValues(parameters, (parameter) => {
    const { value } = rescaled({ value: parameter }, { value: parameter.default as Json }, convert);
    return { ...withPartsRescaled(parameter, convert), default: value } as Parameter;
  });
}

function rescaledModel(model: Model, convert: Convert): Model {
  const withParams = <T extends { params: Partial<Params> }>(holder: T): T => ({
    ...holder,
    params: rescaled(model.parameters, holder.params as Params, convert),
  });
  return {
    ...model,
    parameters: rescaledDeclarations(model.parameters, convert),
    presets: model.presets?.map(withParams),
    figures: mapValues(model.figures, (figure) => ({
      ...figure,
      opensWith: figure.opensWith && withParams(figure.opensWith),
    })),
  };
}

/** A model's versions by their units, with the declared one under ''. All its versions share one such map. */
const versions = new WeakMap<Model, Map<string, Model>>();

/**
 * The model with its own numbers (defaults, slider ranges, presets and the papers' values) converted from the base unit
 * to the present one. Whatever is loaded from it then fits the scenario's other numbers and its pins.
 */
export function modelInUnit(given: Model, { unit, baseUnit }: Units): Model {
  const model = withFormulas(given, undefined);
  const known = versions.get(model) ?? new Map([['', model]]);
  const declared = known.get('') as Model;
  if (!unit || !baseUnit) return declared;
  const key = `${baseUnit} ${unit}`;
  const version =
    known.get(key) ?? rescaledModel(declared, (value, dimension) => converted(value, dimension, baseUnit, unit));
  known.set(key, version);
  versions.set(declared, known).set(version, known);
  return version;
}

/** The model as a scenario sees it: in its unit, and with its formulas. */
export function modelFor(model: Model, scenario: Units & WrittenFormulas): Model {
  return withFormulas(modelInUnit(model, scenario), formulasOf(scenario));
}
