import { brief, type Model, type Params } from '#framework';
import { resultText, type Unit } from '../units';
import type { Goal } from './goal';
import { scalarMeasureAt } from './quantities';
import { findParameter } from './range';
import type { Found } from './seek';

/** A goal's answer as the two halves of a sentence: "Servers = 4" and "gives cost = 221.5." */
export function foundInWords(
  model: Model,
  params: Params,
  goal: Goal,
  { at, value, approximate, atEnd }: Pick<Found, 'at' | 'value'> & Partial<Found>,
  unit: Unit | undefined,
  write: (value: number) => string = brief,
): { setting: string; outcome: string } {
  const [parameter, measure] = [
    findParameter(model, params, goal.vary.path),
    scalarMeasureAt(model, params, goal.measure),
  ];
  const caveat = atEnd ? ' This value is at an end of the search range, so a wider range may give another.' : '';
  return {
    setting: `${parameter?.label} = ${resultText(at, parameter?.rule.dimension, unit, (shown) => brief(shown, 7))}`,
    outcome: `gives ${measure?.label} ${approximate ? '≈' : '='} ${resultText(value, measure?.dimension, unit, write)}.${caveat}`,
  };
}
