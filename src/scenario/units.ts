import { brief, type Dimension } from '#framework';

/** The units of time that a scenario may name. */
export const UNITS = {
  ms: { name: 'millisecond', milliseconds: 1, spelled: /^(ms|msecs?|milliseconds?)$/ },
  s: { name: 'second', milliseconds: 1000, spelled: /^(s|secs?|seconds?)$/ },
  min: { name: 'minute', milliseconds: 60_000, spelled: /^(mins?|minutes?)$/ },
  h: { name: 'hour', milliseconds: 3_600_000, spelled: /^(h|hrs?|hours?)$/ },
  d: { name: 'day', milliseconds: 86_400_000, spelled: /^(d|days?)$/ },
};

export type Unit = keyof typeof UNITS;

export interface Units {
  /** The unit of every rate and time. Without it they are in any one unit. */
  unit?: Unit;
  /**
   * The unit that was named first, if it has been changed since. A model's own numbers, such as a paper's values, name
   * no unit, and are read in this one.
   */
  baseUnit?: Unit;
}

export type Convert = (value: number, dimension: Dimension | undefined) => number;

export const UNIT_IDS = Object.keys(UNITS) as Unit[];

export function unitNamed(id: string | undefined): Unit | undefined {
  return UNIT_IDS.find((unit) => unit === id);
}

export function unitSpelled(word: string): Unit | undefined {
  return UNIT_IDS.find((unit) => UNITS[unit].spelled.test(word.toLowerCase()));
}

/** A result within rounding error of a short decimal is rounded to it, so that converting back restores the value. */
export function withoutRoundingError(exact: number): number {
  const short = Number(exact.toPrecision(12));
  return Math.abs(short - exact) <= 4 * Number.EPSILON * Math.abs(exact) ? short : exact;
}

/** Converts a rate or a time. If either unit is missing, the number stays. */
export function converted(value: number, dimension: Dimension | undefined, from?: Unit, to?: Unit): number {
  if (!dimension || !from || !to || from === to) return value;
  const [over, under] = (dimension === 'time' ? [from, to] : [to, from]).map((unit) => UNITS[unit].milliseconds);
  return withoutRoundingError((value * over) / under);
}

/** A time stays in the scenario's unit while its number lies between these. */
const READABLE = { min: 0.1, max: 1000 };

/** The unit in which to show a result: 3.2 s, and not 0.00089 h. A rate stays in the scenario's unit. */
export function suitedUnit(value: number, dimension: Dimension | undefined, unit: Unit | undefined): Unit | undefined {
  const size = Math.abs(value);
  if (!unit || dimension !== 'time' || size === 0 || (size >= READABLE.min && size < READABLE.max)) return unit;
  return UNIT_IDS.findLast((other) => converted(size, dimension, unit, other) >= 1) ?? UNIT_IDS[0];
}

/** A result with a unit that suits it. `write` formats the number. */
export function resultText(
  value: number,
  dimension: Dimension | undefined,
  unit: Unit | undefined,
  write: (value: number) => string = brief,
): string {
  const suited = suitedUnit(value, dimension, unit);
  return withUnitText(write(converted(value, dimension, unit, suited)), dimension, suited);
}

/** What follows a number: "min" or "/min". Empty where there is no unit or no dimension. */
export function unitText(dimension: Dimension | null | undefined, unit: Unit | undefined): string {
  if (!dimension || !unit) return '';
  return dimension === 'time' ? unit : `/${unit}`;
}

/** A unit that stands alone, as in a heading: "min" or "per min". */
export function unitWords(dimension: Dimension | null | undefined, unit: Unit | undefined): string {
  return unitText(dimension, unit).replace('/', 'per ');
}

/** A number's text with its unit: "4 min", "12/h". */
export function withUnitText(number: string, dimension: Dimension | undefined, unit: Unit | undefined): string {
  return `${number}${dimension === 'time' && unit ? '\u00a0' : ''}${unitText(dimension, unit)}`;
}
