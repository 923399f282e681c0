import * as z from 'zod/mini';
import { Refusal } from '#framework';
import { EXTREMES } from '#scenario/explore/better';
import { pack } from '#scenario/link/query';
import { FORMAT_VERSION, MAX_TITLE_LENGTH } from '#scenario/scenario';

export const MAX_STEPS = 60;
export const MAX_READOUTS = 5;
export const MAX_DRAWN = 8;
export const MAX_PARTS = 8;
export const MAX_QUESTION_LENGTH = 500;
export const MAX_NOTE_LENGTH = 4000;

const title = z.string().check(z.maxLength(MAX_TITLE_LENGTH));

const path = z.string().check(z.maxLength(MAX_TITLE_LENGTH));
const rangeSchema = z.object({ path, from: z.number(), to: z.number(), step: z.optional(z.number().check(z.gt(0))) });

/** What a part asks for in place of a measure: the best value of the goal's parameter, and the goal's measure there. */
export const [GOAL_AT, GOAL_VALUE] = ['goal.at', 'goal.value'];

const partSchema = z.object({
  measure: path,
  tolerance: z.optional(z.number().check(z.gt(0), z.lte(1))),
  /** It asks which design has the lowest or the highest value of the measure. */
  choose: z.optional(z.enum(EXTREMES)),
  /** The question in words, in place of the measure's name. */
  text: z.optional(z.string().check(z.maxLength(MAX_QUESTION_LENGTH))),
});

const stepSchema = z.object({
  title,
  note: z._default(z.string().check(z.maxLength(MAX_NOTE_LENGTH)), ''),
  /** "Predict first": the result is hidden until it is revealed. */
  hidden: z._default(z.boolean(), false),
  /** The readouts to show, instead of the figure's own. */
  measures: z.optional(z.array(path).check(z.maxLength(MAX_READOUTS))),
  /** An exercise: the result is hidden until each of its parts has been answered. */
  ask: z.optional(z.union([partSchema, z.array(partSchema).check(z.minLength(1), z.maxLength(MAX_PARTS))])),
  /** Parameters drawn by the seed, each from `from` to `to` in multiples of `step`. */
  draw: z.optional(z.array(rangeSchema).check(z.maxLength(MAX_DRAWN))),
  scenario: z.looseObject({ model: z.string() }),
});

const lessonSchema = z.object({
  version: z._default(z.unknown(), FORMAT_VERSION),
  title,
  steps: z.array(stepSchema).check(z.maxLength(MAX_STEPS)),
});

export type Step = z.infer<typeof stepSchema>;
export type Part = z.infer<typeof partSchema>;
export type DrawnRange = z.infer<typeof rangeSchema>;
export type Lesson = z.infer<typeof lessonSchema>;

export function partsOf({ ask }: Step): Part[] {
  return [ask ?? []].flat();
}

/** "(a)", "(b)", …, or nothing for an exercise of one part. */
export function letterOf(index: number, parts: number): string {
  return parts > 1 ? `(${String.fromCharCode(97 + index)})` : '';
}

export function isOfGoal({ measure }: Pick<Part, 'measure'>): boolean {
  return measure === GOAL_AT || measure === GOAL_VALUE;
}

/** The step with each of its texts rewritten. */
export function withTexts(step: Step, rewrite: (text: string) => string): Step {
  const parts = partsOf(step).map((part) => (part.text ? { ...part, text: rewrite(part.text) } : part));
  return {
    ...step,
    title: rewrite(step.title),
    note: rewrite(step.note),
    ...(step.ask && { ask: Array.isArray(step.ask) ? parts : parts[0] }),
  };
}

/** All of a step's texts together. */
export function wordsOf(step: Step): string {
  return [step.title, step.note, ...partsOf(step).flatMap(({ text }) => text ?? [])].join(' ');
}

export function readLesson(json: unknown): Lesson {
  const parsed = lessonSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw new Refusal(
    'invalid',
    `This lesson cannot be read at “${parsed.error.issues[0].path.join('.') || 'its start'}”. A lesson has a title and ` +
      `up to ${MAX_STEPS} steps, each with a title of up to ${MAX_TITLE_LENGTH} characters, a note of up to ` +
      `${MAX_NOTE_LENGTH}, a scenario, and an exercise of up to ${MAX_PARTS} parts.`,
  );
}

/** A lesson, compressed for a link. */
export function packLesson(lesson: Lesson): string {
  return pack(JSON.stringify(lesson));
}

export function lessonLink(source: string, step = 1, draw?: number): string {
  return `#/lesson?v=${FORMAT_VERSION}&lesson=${source}${draw === undefined ? '' : `&draw=${draw}`}&step=${step}`;
}

/** The page on which a lesson's exercises are printed. */
export function sheetLink(source: string, sheet: 'problems' | 'solutions', draw = 1): string {
  return `#/lesson?v=${FORMAT_VERSION}&lesson=${source}&sheet=${sheet}&draw=${draw}`;
}

export function hasExercises({ steps }: Lesson): boolean {
  return steps.some((step) => step.ask);
}
