import type { Formulas } from '#framework';
import { converted, UNIT_IDS, type Unit } from '../units';

/** A unit of time by its name or, where it has none, by its length in the scenario's own numbers. */
export type FormulaUnit = Unit | number;

/** What a scenario holds of its formulas. */
export interface WrittenFormulas {
  formulas?: string;
  /** The unit of time that they were written in, if that is not the scenario's. */
  formulaUnit?: FormulaUnit;
}

export function lengthOf(formulaUnit: FormulaUnit | undefined, unit: Unit | undefined): number {
  return typeof formulaUnit === 'number' ? formulaUnit : converted(1, 'time', formulaUnit, unit);
}

/** The unit that is this long in `unit`. Undefined if it is that unit itself. */
export function unitOfLength(length: number, unit: Unit | undefined): FormulaUnit | undefined {
  const isAsLong = (other: Unit | undefined): boolean => Math.abs(lengthOf(other, unit) / length - 1) < 1e-12;
  return isAsLong(unit) ? undefined : (UNIT_IDS.find(isAsLong) ?? length);
}

export function formulasOf({ formulas, formulaUnit, unit }: WrittenFormulas & { unit?: Unit }): Formulas | undefined {
  return formulas ? { text: formulas, unitLength: lengthOf(formulaUnit, unit) } : undefined;
}
