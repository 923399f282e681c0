import { type Answered, answerTo } from './answers';
import { type Lesson, letterOf, partsOf } from './lesson';
import { filled } from './note';
import { type OpenedStep, openStep } from './open';
import type { Solver } from './solver';
import { statedIn } from './stated';

export interface ProblemPart extends Answered {
  /** "(a)", or nothing if it is the only part. */
  letter: string;
  text?: string;
}

/** An exercise as it is set. Its numbers are its step's, wherever the sliders stand. */
export interface Problem extends OpenedStep {
  /** Its step in the lesson, counted from 1. */
  step: number;
  title: string;
  note: string;
  /** What the page must add to the note, line by line: the designs to choose from, and drawn numbers that are not quoted. */
  drawn: string[];
  /** What a sheet must add: the same, or every parameter and formula if the note quotes no number. */
  given: string[];
  parts: ProblemPart[];
}

/** The exercise at a step, with the numbers that the seed `draw` gives it. While `hidden`, its note quotes no result. */
export async function problemAt(
  lesson: Lesson,
  number: number,
  draw: number | undefined,
  solve: Solver,
  hidden = true,
): Promise<Problem> {
  const opened = await openStep(lesson, number, draw, solve);
  const step = lesson.steps[number - 1];
  const context = { ...opened, lesson, number, draw, hidden, solve };
  const parts = partsOf(step).map(
    async (part, i, all): Promise<ProblemPart> => ({
      ...(await answerTo(opened, part, solve)),
      letter: letterOf(i, all.length),
      text: part.text && (await filled(part.text, context)),
    }),
  );
  return {
    ...opened,
    ...statedIn(opened, step, number),
    step: number,
    parts: await Promise.all(parts),
    title: await filled(step.title, context),
    note: await filled(step.note, context),
  };
}

export function problemsOf(lesson: Lesson, draw: number, solve: Solver): Promise<Problem[]> {
  return Promise.all(lesson.steps.flatMap(({ ask }, i) => (ask ? [problemAt(lesson, i + 1, draw, solve)] : [])));
}
