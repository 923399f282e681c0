import * as z from 'zod/mini';
import { Refusal } from '#framework';
import { pack } from '#scenario/link/query';
import { FORMAT_VERSION } from '#scenario/scenario';

export const MAX_STEPS = 60;
export const MAX_READOUTS = 5;
export const MAX_DRAWN = 8;
export const MAX_TITLE_LENGTH = 200;
export const MAX_NOTE_LENGTH = 4000;

const title = z.string().check(z.maxLength(MAX_TITLE_LENGTH));

const path = z.string().check(z.maxLength(MAX_TITLE_LENGTH));
const rangeSchema = z.object({ path, from: z.number(), to: z.number(), step: z.optional(z.number().check(z.gt(0))) });

const stepSchema = z.object({
  title,
  note: z._default(z.string().check(z.maxLength(MAX_NOTE_LENGTH)), ''),
  /** "Predict first": the result is hidden until it is revealed. */
  hidden: z._default(z.boolean(), false),
  /** The readouts to show, instead of the figure's own. */
  measures: z.optional(z.array(path).check(z.maxLength(MAX_READOUTS))),
  /** An exercise: the result is hidden until this measure has been typed. */
  ask: z.optional(z.object({ measure: path, tolerance: z.optional(z.number().check(z.gt(0), z.lte(1))) })),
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
export type DrawnRange = z.infer<typeof rangeSchema>;
export type Lesson = z.infer<typeof lessonSchema>;

export function readLesson(json: unknown): Lesson {
  const parsed = lessonSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw new Refusal(
    'invalid',
    `This lesson cannot be read at “${parsed.error.issues[0].path.join('.') || 'its start'}”. A lesson has a title and ` +
      `up to ${MAX_STEPS} steps, each with a title of up to ${MAX_TITLE_LENGTH} characters, a note of up to ` +
      `${MAX_NOTE_LENGTH}, and a scenario.`,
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
