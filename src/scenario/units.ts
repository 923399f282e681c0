import type { Dimension } from '#framework';

/** The units of time that a scenario may name. */
export const UNITS = {
  ms: { name: 'millisecond', milliseconds: 1, spelled: /^(ms|msecs?|milliseconds?)$/ },
  s: { name: 'second', milliseconds: 1000, spelled: /^(s|secs?|seconds?)$/ },
  min: { name: 'minute', milliseconds: 60_000, spelled: /^(mins?|minutes?)$/ },
  h: { name: 'hour', milliseconds: 3_600_000, spelled: /^(h|hrs?|hours?)$/ },
  d: { name: 'day', milliseconds: 86_400_000, spelled: /^(d|days?)$/ },
};

export type Unit = keyof typeof UNITS;

export const UNIT_IDS = Object.keys(UNITS) as Unit[];

export function unitSpelled(word: string): Unit | undefined {
  return UNIT_IDS.find((unit) => UNITS[unit].spelled.test(word.toLowerCase()));
}

/**
 * Converts a rate or a time. A result within rounding error of a short decimal is rounded to it, so that converting
 * back restores the value.
 */
export function converted(value: number, dimension: Dimension | undefined, from: Unit, to: Unit): number {
  if (!dimension || from === to) return value;
  const [over, under] = (dimension === 'time' ? [from, to] : [to, from]).map((unit) => UNITS[unit].milliseconds);
  const exact = (value * over) / under;
  const short = Number(exact.toPrecision(12));
  return Math.abs(short - exact) <= 4 * Number.EPSILON * Math.abs(exact) ? short : exact;
}

/** What follows a number: "min" or "/min". Empty where there is no unit or no dimension. */
export function unitText(dimension: Dimension | null | undefined, unit: Unit | undefined): string {
  if (!dimension || !unit) return '';
  return dimension === 'time' ? unit : `/${unit}`;
}

/** A number's text with its unit: "4 min", "12/h". */
export function withUnitText(number: string, dimension: Dimension | undefined, unit: Unit | undefined): string {
  return `${number}${dimension === 'time' && unit ? '\u00a0' : ''}${unitText(dimension, unit)}`;
}
