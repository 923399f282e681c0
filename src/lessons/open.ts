import { Refusal } from '../framework';
import { requireModel } from '../scenario/answer';
import { parseJson } from '../scenario/json-text';
import { writeLink } from '../scenario/link/link';
import { unpack } from '../scenario/link/query';
import { own } from '../scenario/paths';
import { openScenario, type Scenario, versionFault } from '../scenario/scenario';
import { type Lesson, readLesson } from './lesson';

/** The lesson behind a link's `lesson=`: a built-in one's id, or a packed one. */
export async function loadLesson(source: string): Promise<Lesson> {
  const { builtInLessons } = await import('./built-in');
  return readLesson(own(builtInLessons, source) ?? parseJson(unpack(source)));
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
