import { type Model, Refusal } from '#framework';
import { requireModel } from '#scenario/answer';
import { evaluate } from '#scenario/evaluate';
import { scalarMeasureAt } from '#scenario/explore/quantities';
import { parseJson } from '#scenario/json-text';
import { writeLink } from '#scenario/link/link';
import { unpack } from '#scenario/link/query';
import { own } from '#scenario/paths';
import { type LessonPosition, openScenario, type Scenario, versionFault } from '#scenario/scenario';
import { seededRandom } from '#simulation/random';
import { quoted } from '#text/shorten';
import { drawnParams, type Solve } from './draw';
import { type Lesson, readLesson } from './lesson';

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

const solveHere: Solve = async (model, params, ids) => evaluate(model, params, ids);

/** A step's scenario, counted from 1, with its numbers drawn by the seed `draw`. */
export async function openStep(lesson: Lesson, number: number, draw = 1, solve = solveHere): Promise<OpenedStep> {
  const step = lesson.steps[number - 1];
  if (!step) throw new Refusal('invalid', `This lesson has no step ${number}.`);
  const model = await requireModel(step.scenario.model);
  const { scenario, unused } = openScenario(model, step.scenario);
  const isUnknown = (path: string): boolean => !scalarMeasureAt(model, scenario.params, path);
  if (step.ask && isUnknown(step.ask.measure)) {
    throw new Refusal(
      'invalid',
      `Step ${number} asks for ${quoted(step.ask.measure)}, which is not one of its measures.`,
    );
  }
  const unshown = (step.measures ?? []).filter(isUnknown).map((path) => `There is no measure ${quoted(path)} to show.`);
  const params = step.draw?.length
    ? await drawnParams(model, scenario.params, step, seededRandom(draw, number), solve)
    : scenario.params;
  return {
    model,
    scenario: { ...scenario, params },
    unused: [versionFault(lesson.version) ?? [], unused, unshown].flat(),
  };
}

/** The link to one step, and the parts of the step that could not be used. */
export async function stepLink(
  position: LessonPosition,
  view: Scenario['view'],
  solve?: Solve,
): Promise<{ link: string; unused: string[] }> {
  const { model, scenario, unused } = await openStep(
    await loadLesson(position.source),
    position.step,
    position.draw,
    solve,
  );
  return { link: writeLink(model, { ...scenario, view, lesson: position }), unused };
}
