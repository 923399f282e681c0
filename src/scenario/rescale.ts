import type { Dimension, Json, MeasureValues, Model, Parameters, Params } from '#framework';
import { own } from './paths';
import { type Convert, converted, type Unit } from './units';

function scaled(value: Json, dimension: Dimension | undefined, convert: Convert): Json {
  if (Array.isArray(value)) return value.map((entry) => scaled(entry, dimension, convert));
  return typeof value === 'number' ? convert(value, dimension) : value;
}

export function rescaledMeasures({ measures }: Model, values: MeasureValues, convert: Convert): MeasureValues {
  const entries = Object.entries(values).map(([id, value]) => [id, scaled(value, measures[id].dimension, convert)]);
  return Object.fromEntries(entries);
}

/** The values with every rate and time converted. */
export function rescaled(parameters: Parameters, values: Params, convert: Convert): Params {
  const rescale = (id: string, value: Json): Json => {
    const parameter = own(parameters, id);
    switch (parameter?.kind) {
      case 'number':
        return scaled(value, parameter.dimension, convert);
      case 'vector':
      case 'matrix':
        return scaled(value, parameter.entry.dimension, convert);
      case 'variant':
        return rescaled(parameter.variants[(value as Params).kind as string].fields, value as Params, convert);
      case 'group':
        return rescaled(parameter.fields, value as Params, convert);
      case 'list':
        return (value as Params[]).map((item) => rescaled(parameter.fields, item, convert));
      default:
        return value;
    }
  };
  return Object.fromEntries(Object.entries(values).map(([id, value]) => [id, rescale(id, value)]));
}

/** Converts values from one unit to another. If either unit is missing, no number changes. */
export function valuesInUnit(parameters: Parameters, values: Params, from?: Unit, to?: Unit): Params {
  if (!from || !to || from === to) return values;
  return rescaled(parameters, values, (value, dimension) => converted(value, dimension, from, to));
}
