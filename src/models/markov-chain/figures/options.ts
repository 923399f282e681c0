import { count, type Json, type NumberParameter } from '#framework';
import type { ChainParams } from '../parameters';

export const EVERYTHING: (keyof ChainParams)[] = ['chain', 'constants', 'questions'];

const MAX_CHOICES = 2000;

/** A figure option whose choices come from the user's chain, such as its constants. */
export function choiceAmong(
  label: string,
  names: (params: ChainParams) => string[],
): NumberParameter & { names: typeof names } {
  return { ...count({ label, default: 1, max: MAX_CHOICES, slider: { min: 1, max: 10 } }), names };
}

/** The index of the chosen item. An edit to the chain may have left only `length` items. */
export function chosen(option: Json, length: number): number {
  return Math.min(Number(option), length) - 1;
}
