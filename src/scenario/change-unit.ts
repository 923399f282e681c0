import type { Dimension, Json, Model, Parameters, Params, Path } from '#framework';
import { numericParameters, scalarMeasureAt } from './explore/quantities';
import { own } from './paths';
import type { Scenario } from './scenario';
import { converted, type Unit } from './units';

type Convert = (value: number, dimension: Dimension | undefined) => number;

/** The values with every rate and time converted. */
export function rescaled(parameters: Parameters, values: Params, convert: Convert): Params {
  const scale = (value: Json, dimension?: Dimension): Json => {
    if (Array.isArray(value)) return value.map((entry) => scale(entry, dimension));
    return typeof value === 'number' ? convert(value, dimension) : value;
  };
  const rescale = (id: string, value: Json): Json => {
    const parameter = own(parameters, id);
    switch (parameter?.kind) {
      case 'number':
        return scale(value, parameter.dimension);
      case 'vector':
      case 'matrix':
        return scale(value, parameter.entry.dimension);
      case 'variant':
        return rescaled(parameter.variants[(value as Params).kind as string].fields, value as Params, convert);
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
  if (!from || !to) return values;
  return rescaled(parameters, values, (value, dimension) => converted(value, dimension, from, to));
}

/** The same system in another unit. Naming a first unit, or dropping it, changes no number. */
export function inUnit(model: Model, scenario: Scenario, unit: Unit | undefined): Scenario {
  const { unit: from, params, sweep, goal } = scenario;
  if (!from || !unit) return { ...scenario, unit };
  const convert: Convert = (value, dimension) => converted(value, dimension, from, unit);
  const numbers = numericParameters(model, params);
  const range = <R extends { path: Path; from: number; to: number }>(given: R): R => {
    const dimension = numbers.find(({ path }) => path === given.path)?.rule.dimension;
    return { ...given, from: convert(given.from, dimension), to: convert(given.to, dimension) };
  };
  return {
    ...scenario,
    unit,
    params: rescaled(model.parameters, params, convert),
    options: rescaled(own(model.figures, scenario.figure)?.options ?? {}, scenario.options, convert),
    pins: scenario.pins.map((pin) => ({ ...pin, params: rescaled(model.parameters, pin.params, convert) })),
    ...(sweep && { sweep: { ...sweep, x: range(sweep.x), ...(sweep.second && { second: range(sweep.second) }) } }),
    ...(goal && {
      goal: {
        ...goal,
        vary: range(goal.vary),
        bound: convert(goal.bound, scalarMeasureAt(model, params, goal.measure)?.dimension),
      },
    }),
  };
}
