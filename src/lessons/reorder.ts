import { Refusal } from '#framework';
import { type Lesson, MAX_NOTE_LENGTH, MAX_TITLE_LENGTH, type Step } from './lesson';
import { renumbered } from './note';

/** The lesson with some of its steps, in this order. A number that is quoted from a step stays that step's. */
export function withSteps(lesson: Lesson, order: number[]): Lesson {
  const numberOf = (step: number): number | undefined =>
    step >= 1 && step <= lesson.steps.length ? order.indexOf(step - 1) + 1 || undefined : step;
  const steps = order.map((index): Step => {
    const step = lesson.steps[index];
    const [title, note] = [step.title, step.note].map((text) => renumbered(text, numberOf));
    // Step 9 becoming step 10 adds a character.
    if (title.length > MAX_TITLE_LENGTH || note.length > MAX_NOTE_LENGTH)
      throw new Refusal('too-large', `The text of step ${index + 1} would pass its limit. Shorten it first.`);
    return { ...step, title, note };
  });
  return { ...lesson, steps };
}
