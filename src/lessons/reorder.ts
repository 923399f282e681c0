import { Refusal } from '#framework';
import { MAX_TITLE_LENGTH } from '#scenario/scenario';
import { type Lesson, MAX_NOTE_LENGTH, MAX_QUESTION_LENGTH, partsOf, type Step, withTexts } from './lesson';
import { renumbered } from './note';

/** The lesson with some of its steps, in this order. A number that is quoted from a step stays that step's. */
export function withSteps(lesson: Lesson, order: number[]): Lesson {
  const numberOf = (step: number): number | undefined =>
    step >= 1 && step <= lesson.steps.length ? order.indexOf(step - 1) + 1 || undefined : step;
  const steps = order.map((index): Step => {
    const step = withTexts(lesson.steps[index], (text) => renumbered(text, numberOf));
    // Step 9 becoming step 10 adds a character.
    if (
      step.title.length > MAX_TITLE_LENGTH ||
      step.note.length > MAX_NOTE_LENGTH ||
      partsOf(step).some(({ text = '' }) => text.length > MAX_QUESTION_LENGTH)
    )
      throw new Refusal('too-large', `The text of step ${index + 1} would pass its limit. Shorten it first.`);
    return step;
  });
  return { ...lesson, steps };
}
