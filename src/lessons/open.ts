import { type Model, Refusal } from '#framework';
import { openAny } from '#scenario/answer';
import { scalarMeasureAt } from '#scenario/explore/quantities';
import { parseJson } from '#scenario/json-text';
import { writeLink } from '#scenario/link/link';
import { unpack } from '#scenario/link/query';
import { own } from '#scenario/paths';
import { type LessonPosition, type Scenario, versionFault } from '#scenario/scenario';
import { seededRandom } from '#simulation/random';
import { quoted } from '#text/shorten';
import { partFault } from './answers';
import { drawnScenario } from './draw';
import { type Lesson, partsOf, readLesson } from './lesson';
import type { Solver } from './solver';

/** The lesson behind a link's `lesson=`: a built-in one's id, or a packed one. */
export async function loadLesson(source: string): Promise<Lesson> {
  const { builtInLessons } = await import('./built-in');
  return readLesson(own(builtInLessons, source) ?? parseJson(unpack(source)));
}

export interface OpenedStep {
  model: Model;
  scenario: Scenario;
  /** A sentence for each part that could not be used. */
  unused: string[];
}

/** A step's scenario, counted from 1, with its numbers drawn by the seed `draw`. */
export async function openStep(
  lesson: Lesson,
  number: number,
  draw: number | undefined,
  solve: Solver,
): Promise<OpenedStep> {
  const step = lesson.steps[number - 1];
  if (!step) throw new Refusal('invalid', `This lesson has no step ${number}.`);
  const { model, scenario, unused } = await openAny(step.scenario);
  const fault = partsOf(step)
    .map((part) => partFault({ model, scenario }, part))
    .find(Boolean);
  if (fault) throw new Refusal('invalid', `Step ${number} ${fault}`);
  const unshown = (step.measures ?? [])
    .filter((path) => !scalarMeasureAt(model, scenario.params, path))
    .map((path) => `There is no measure ${quoted(path)} to show.`);
  const drawn = step.draw?.length
    ? await drawnScenario(model, scenario, step, seededRandom(draw ?? 1, number), solve)
    : { model, scenario };
  return { ...drawn, unused: [versionFault(lesson.version) ?? [], unused, unshown].flat() };
}

/** The link to one step, and the parts of the step that could not be used. */
export async function stepLink(
  position: LessonPosition,
  view: Scenario['view'],
  solve: Solver,
): Promise<{ link: string; unused: string[] }> {
  const { model, scenario, unused } = await openStep(
    await loadLesson(position.source),
    position.step,
    position.draw,
    solve,
  );
  return { link: writeLink(model, { ...scenario, view, lesson: position }), unused };
}
