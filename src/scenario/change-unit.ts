import type { Model, Params, Path } from '#framework';
import { scalarMeasureAt } from './explore/quantities';
import { findParameter, type Range } from './explore/range';
import { lengthOf, unitOfLength } from './formulas/unit';
import { own } from './paths';
import { declaredModelOf } from './pins';
import { rescaled } from './rescale';
import type { Scenario } from './scenario';
import { type Convert, converted, type Unit } from './units';
import { rescaledZooms } from './zoom';

/** A range of one of these parameters, converted. */
export function rescaledRange<R extends { path: Path; from: number; to: number; step?: number }>(
  model: Model,
  params: Params,
  range: R,
  convert: Convert,
): R {
  const dimension = findParameter(model, params, range.path)?.rule.dimension;
  return {
    ...range,
    from: convert(range.from, dimension),
    to: convert(range.to, dimension),
    ...(range.step && { step: convert(range.step, dimension) }),
  };
}

/** The same system in another unit. Naming a first unit, or dropping it, changes no number. */
export function inUnit(model: Model, scenario: Scenario, unit: Unit | undefined): Scenario {
  const { unit: from, baseUnit = from, params, sweep, goal, zoom } = scenario;
  const convert: Convert = (value, dimension) => converted(value, dimension, from, unit);
  const hasFormulas = [scenario, ...scenario.pins].some(({ formulas }) => formulas);
  const formulaUnit = hasFormulas
    ? unitOfLength(convert(lengthOf(scenario.formulaUnit, from), 'time'), unit)
    : undefined;
  if (!from || !unit) return { ...scenario, unit, baseUnit: undefined, formulaUnit };
  const range = <R extends Range>(given: R): R => rescaledRange(model, params, given, convert);
  return {
    ...scenario,
    unit,
    baseUnit: baseUnit === unit ? undefined : baseUnit,
    formulaUnit,
    params: rescaled(model.parameters, params, convert),
    options: rescaled(own(model.figures, scenario.figure)?.options ?? {}, scenario.options, convert),
    pins: scenario.pins.map((pin) => ({
      ...pin,
      params: rescaled(declaredModelOf(pin, model).parameters, pin.params, convert),
    })),
    ...(sweep && { sweep: { ...sweep, x: range(sweep.x), ...(sweep.second && { second: range(sweep.second) }) } }),
    ...(zoom && { zoom: rescaledZooms(zoom, convert) }),
    ...(goal && {
      goal: {
        ...goal,
        vary: range(goal.vary),
        bound: convert(goal.bound, scalarMeasureAt(model, params, goal.measure)?.dimension),
      },
    }),
  };
}
