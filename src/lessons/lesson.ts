import * as z from 'zod/mini';
import { Refusal } from '../framework';
import { requireModel } from '../scenario/answer';
import { parseJson } from '../scenario/json-text';
import { writeLink } from '../scenario/link/link';
import { pack, unpack } from '../scenario/link/query';
import { own } from '../scenario/paths';
import { FORMAT_VERSION, openScenario, type Scenario, versionFault } from '../scenario/scenario';

export const MOST_STEPS = 60;
export const LONGEST_TITLE = 200;
export const LONGEST_NOTE = 4000;

const title = z.string().check(z.maxLength(LONGEST_TITLE));

const stepSchema = z.object({
  title,
  note: z._default(z.string().check(z.maxLength(LONGEST_NOTE)), ''),
  /** "Predict first": the result is hidden until it is revealed. */
  hidden: z._default(z.boolean(), false),
  scenario: z.looseObject({ model: z.string() }),
});

const lessonSchema = z.object({
  version: z._default(z.unknown(), FORMAT_VERSION),
  title,
  steps: z.array(stepSchema).check(z.maxLength(MOST_STEPS)),
});

export type Step = z.infer<typeof stepSchema>;
export type Lesson = z.infer<typeof lessonSchema>;

export function readLesson(json: unknown): Lesson {
  const parsed = lessonSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw new Refusal(
    'invalid',
    `This lesson cannot be read at “${parsed.error.issues[0].path.join('.') || 'its start'}”. A lesson has a title and ` +
      `up to ${MOST_STEPS} steps, each with a title of up to ${LONGEST_TITLE} characters, a note of up to ` +
      `${LONGEST_NOTE}, and a scenario.`,
  );
}

/** What stands for a lesson in a link. */
export function packLesson(lesson: Lesson): string {
  return pack(JSON.stringify(lesson));
}

/** The lesson behind a link's `lesson=`: a built-in one's id, or a packed one. */
export async function loadLesson(source: string): Promise<Lesson> {
  const { builtInLessons } = await import('./built-in');
  return readLesson(own(builtInLessons, source) ?? parseJson(unpack(source)));
}

export function lessonLink(source: string, step = 1): string {
  return `#/lesson?v=${FORMAT_VERSION}&lesson=${source}&step=${step}`;
}

/** The link to one step, counted from 1, and what of it could not be used. */
export async function stepLink(
  source: string,
  step: number,
  view: Scenario['view'],
): Promise<{ link: string; unused: string[] }> {
  const lesson = await loadLesson(source);
  const given = lesson.steps[step - 1]?.scenario;
  if (!given) throw new Refusal('invalid', `This lesson has no step ${step}.`);
  const model = await requireModel(given.model);
  const { scenario, unused } = openScenario(model, given);
  return {
    link: writeLink(model, { ...scenario, view, lesson: { source, step } }),
    unused: [versionFault(lesson.version) ?? [], unused].flat(),
  };
}
