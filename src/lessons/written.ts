import { brief, type Count, type Dimension } from '#framework';
import { converted, UNIT_IDS, UNITS, type Unit, withUnitText } from '#scenario/units';

/** A number of up to this many significant figures is taken to be round. */
const ROUND_DIGITS = 3;

export function isRound(value: number): boolean {
  return Math.abs(Number(value.toPrecision(ROUND_DIGITS)) - value) <= 1e-9 * Math.abs(value);
}

/** The unit in which these numbers are round: the scenario's own if it is one, and otherwise the nearest. */
export function naturalUnit(
  values: number[],
  dimension: Dimension | undefined,
  unit: Unit | undefined,
): Unit | undefined {
  if (!unit || !dimension) return unit;
  const distance = (other: Unit): number => Math.abs(UNIT_IDS.indexOf(other) - UNIT_IDS.indexOf(unit));
  const isRoundIn = (other: Unit): boolean =>
    values
      .map((value) => converted(value, dimension, unit, other))
      .every((value) => isRound(value) && (other === unit || value === 0 || (value >= 0.1 && value < 1e4)));
  return UNIT_IDS.toSorted((a, b) => distance(a) - distance(b)).find(isRoundIn) ?? unit;
}

/** A parameter as a problem states it: "28 an hour", and not 0.466667/min. It is in the unit that suits `alongside` too. */
export function asWritten(
  value: Count,
  dimension: Dimension | undefined,
  unit: Unit | undefined,
  alongside: number[] = [],
): string {
  if (value === 'inf') return '∞';
  const natural = naturalUnit([value, ...alongside], dimension, unit);
  const number = brief(converted(value, dimension, unit, natural), 6);
  if (dimension !== 'rate' || !natural) return withUnitText(number, dimension, natural);
  return `${number}\u00a0${natural === 'h' ? 'an' : 'a'} ${UNITS[natural].name}`;
}
