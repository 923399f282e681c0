import { brief, type Dimension, percent } from '#framework';
import { ANY_NUMBER, type Fault } from '#scenario/number-text';
import { readQuantity, unitTyped } from '#scenario/quantity-text';
import { resultText, type Unit, withUnitText } from '#scenario/units';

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
  return percent(tolerance, 4);
}

/** The answer in the question's unit, in which the student has worked, and in another too if that suits it better. */
export function answerText({ exact, dimension, unit }: Question): string {
  const [answer, suited] = [withUnitText(brief(exact), dimension, unit), resultText(exact, dimension, unit)];
  return suited === answer ? answer : `${answer} (${suited})`;
}

/** Marks a typed answer. One that cannot be read is not marked at all. With a try left, a wrong one is not corrected. */
export function mark(typed: string, question: Question, tryLeft = false): Verdict | Fault {
  const { exact, tolerance = USUAL_TOLERANCE, dimension, unit } = question;
  if (!unit && unitTyped(typed)) return { message: 'This exercise names no unit. Type the number alone.' };
  const read = readQuantity({ ...ANY_NUMBER, dimension }, typed, 'The answer', unit);
  if (!('value' in read)) return read;
  const right = Math.abs((read.value as number) - exact) <= (tolerance + ROUNDING) * Math.abs(exact);
  const verdict = right ? 'Right' : tolerance === 0 ? 'Not right' : `Not within ${toleranceText(tolerance)}`;
  const message =
    !right && tryLeft ? `${verdict}. Try once more.` : `${verdict}: the answer is ${answerText(question)}.`;
  return { right, message: [read.understood, message].filter(Boolean).join(' ') };
}

export function markChoice(
  chosen: string,
  choices: { name: string; right: boolean }[],
  answer: string,
): Verdict | Fault {
  const { right } = choices.find(({ name }) => name === chosen) ?? {};
  if (right === undefined) return { message: 'Choose a design.' };
  return { right, message: `${right ? 'Right' : 'Not right'}: the answer is ${answer}.` };
}
