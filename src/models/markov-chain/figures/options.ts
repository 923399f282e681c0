import { count, type Json, type NumberParameter } from '#framework';
import type { ChainParams } from '../parameters';

export const EVERYTHING: (keyof ChainParams)[] = ['chain', 'constants', 'questions'];

const MAX_CHOICES = 2000;

/** A choice among things that the user's chain names. */
export function choiceAmong(
  label: string,
  names: (params: ChainParams) => string[],
): NumberParameter & { names: typeof names } {
  return { ...count({ label, default: 1, max: MAX_CHOICES, slider: { min: 1, max: 10 } }), names };
}

/** The index chosen of `length` things. The choice may outlive an edit that leaves fewer. */
export function chosen(option: Json, length: number): number {
  return Math.min(Number(option), length) - 1;
}
