import { brief, type Dimension } from '#framework';
import { ANY_NUMBER, type Fault } from '#scenario/number-text';
import { readQuantity, unitTyped } from '#scenario/quantity-text';
import { type Unit, withUnitText } from '#scenario/units';

export const USUAL_TOLERANCE = 0.01;

/** An answer at the very edge of the tolerance is right, whichever way the doubles round. */
const ROUNDING = 1e-9;

interface Question {
  exact: number;
  /** Relative to the exact value. */
  tolerance?: number;
  dimension?: Dimension;
  unit?: Unit;
}

interface Verdict {
  right: boolean;
  message: string;
}

export function toleranceText(tolerance = USUAL_TOLERANCE): string {
  return `${brief(100 * tolerance)}%`;
}

/** Marks a typed answer. One that cannot be read is not marked at all. */
export function mark(
  typed: string,
  { exact, tolerance = USUAL_TOLERANCE, dimension, unit }: Question,
): Verdict | Fault {
  if (!unit && unitTyped(typed)) return { message: 'This exercise names no unit. Type the number alone.' };
  const read = readQuantity({ ...ANY_NUMBER, dimension }, typed, 'The answer', unit);
  if (!('value' in read)) return read;
  const right = Math.abs((read.value as number) - exact) <= (tolerance + ROUNDING) * Math.abs(exact);
  const answer = withUnitText(brief(exact), dimension, unit);
  const message = right
    ? `Right: the answer is ${answer}.`
    : `Not within ${toleranceText(tolerance)}: the answer is ${answer}.`;
  return { right, message: [read.understood, message].filter(Boolean).join(' ') };
}
