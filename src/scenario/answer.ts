import * as z from 'zod/mini';
import { type Model, type Params, type Problem, Refusal } from '#framework';
import { cards, loadModel } from '#models/registry';
import { quoted } from '#text/shorten';
import type { GoalAnswer, Solved } from './answer-types';
import { evaluate, type Refused, refusedBy, refusedFor } from './evaluate';
import { type Goal, INCOMPLETE_GOAL } from './explore/goal';
import { entryOf, formulaNumbers } from './explore/quantities';
import { seekGoal } from './explore/seek';
import { formulaName, isFormulaPath } from './formulas/lines';
import { loadFormulas, withFormulas } from './formulas/model';
import { formulasOf } from './formulas/unit';
import { splitLink } from './link/address';
import { openLink, pinnedModelsIn } from './link/link';
import { isRecord } from './paths';
import { MAX_UNKNOWN_TOLD } from './resolve';
import { type Opened, openScenario, type Scenario } from './scenario';

const scenarioSchema = z.looseObject(
  {
    model: z.string('A scenario needs "model", the id of a model.'),
    measures: z.optional(z.array(z.string('"measures" must list ids.'), '"measures" must be a list of ids.')),
  },
  'A scenario must be a JSON object, such as {"model": "two-phase", "params": {"lambda": 0.4}}.',
);

export interface Question {
  model: Model;
  scenario: Scenario;
  /** The measures wanted. By default, all. */
  measures?: string[];
  /** The scenario has a goal that could not be read. */
  incompleteGoal?: boolean;
}

export async function requireModel(id: string): Promise<Model> {
  const model = await loadModel(id);
  if (model) return model;
  const known = cards.map((card) => card.id).join(', ');
  throw new Refusal('invalid', `There is no model ${quoted(id)}. The models are: ${known}.`);
}

function withItsModel(model: Model, opened: Opened): Opened & { model: Model } {
  return { model: withFormulas(model, formulasOf(opened.scenario)), ...opened };
}

/** Opens a link, or a scenario as a file holds it, leniently. */
export async function openAny(input: unknown): Promise<Opened & { model: Model }> {
  if (typeof input === 'string') {
    const [model] = await Promise.all([requireModel(splitLink(input).page), ...pinnedModelsIn(input).map(loadModel)]);
    return withItsModel(model, openLink(model, input));
  }
  const parsed = scenarioSchema.safeParse(input);
  if (!parsed.success) throw new Refusal('invalid', parsed.error.issues[0].message);
  const pinned = [parsed.data.pins]
    .flat()
    .flatMap((pin) => (isRecord(pin) && typeof pin.model === 'string' ? pin.model : []));
  const [model] = await Promise.all([requireModel(parsed.data.model), ...[...new Set(pinned)].map(loadModel)]);
  return withItsModel(model, openScenario(model, input));
}

/** The page marks the field at fault. A script's author needs its path instead, unless the message gives a line. */
function namingPaths(model: Model): Model {
  const located = (problems: Problem[]): Problem[] => {
    const paths = new Map<string, string[]>();
    for (const { message, path } of problems)
      paths.set(message, [...(paths.get(message) ?? []), path].slice(0, MAX_UNKNOWN_TOLD));
    return problems.map((problem) =>
      problem.at
        ? problem
        : { ...problem, message: `${problem.message} (Parameter: ${paths.get(problem.message)?.join(', ')})` },
    );
  };
  return { ...model, validate: (params) => located(model.validate?.(params) ?? []) };
}

/** Reads a link or a scenario strictly, as scripts need: a parameter that cannot be used is a Refusal. */
export async function readQuestion(input: unknown): Promise<Question> {
  const { model, scenario, problems, unused } = await openAny(input);
  const slips = model.formulas ? (await import('./formulas/read')).readFormulas(model, scenario.params).problems : [];
  const refused = refusedFor([...problems, ...slips]);
  if (refused) throw new Refusal(refused.status, refused.message);
  const { measures } = scenarioSchema.safeParse(input).data ?? {};
  const unknown = measures?.find((id) => !Object.hasOwn(model.measures, id));
  if (unknown !== undefined) {
    const known = Object.keys(model.measures).join(', ');
    throw new Refusal('invalid', `There is no measure ${quoted(unknown)}. The measures are: ${known}.`);
  }
  const incompleteGoal = unused.includes(INCOMPLETE_GOAL);
  return { model: await loadFormulas(namingPaths(model), scenario.params), scenario, measures, incompleteGoal };
}

export type Answer = Solved | Refused;

/** The model's own measures, and apart from them the formulas, by their names. */
export function apartFromFormulas<T>(values: Record<string, T>): {
  measures: Record<string, T>;
  formulas: Record<string, T>;
} {
  const entries = Object.entries(values);
  return {
    measures: Object.fromEntries(entries.filter(([id]) => !isFormulaPath(id))),
    formulas: Object.fromEntries(
      entries.flatMap(([id, value]) => (isFormulaPath(id) ? [[formulaName(id), value]] : [])),
    ),
  };
}

function measuresAnswer({ model, scenario: { params }, measures: named }: Question): Answer {
  const formulaIds = Object.keys(model.measures).filter(isFormulaPath);
  const ids = named ? [...new Set([...named, ...formulaIds])] : Object.keys(model.measures);
  const { measures: all, refused, skipped, unanswered } = evaluate(model, params, ids);
  const { measures } = apartFromFormulas(all);
  const refusals = Object.entries(skipped);
  // An unstable system reports the measures that still exist, if they were asked for or include the main one.
  const kept = named ? Object.keys(measures).length > 0 : model.keyMeasures[0] in measures;
  if (refused) return refused.status === 'unstable' && kept ? { ...refused, measures } : refused;
  const [, ofNamed] = refusals.find(([id]) => named?.includes(id)) ?? [];
  if (ofNamed) return ofNamed;
  const approximate = Object.keys(all).filter((id) => model.measures[id].approximate?.(params));
  const lines = [
    ...formulaNumbers(model, params).map(({ path, value }) => [formulaName(path), value]),
    ...formulaIds.map((id) => [formulaName(id), entryOf(all[id])]),
  ];
  return {
    status: 'ok',
    measures,
    ...(model.formulas && { formulas: Object.fromEntries(lines) }),
    ...(approximate.length > 0 && { approximate }),
    ...(unanswered && { unanswered }),
    ...(refusals.length > 0 && { skipped: Object.fromEntries(refusals.map(([id, why]) => [id, why.message])) }),
  };
}

function goalAnswer(model: Model, params: Params, goal: Goal | undefined): GoalAnswer {
  const { found, none } = goal ? seekGoal(model, params, goal) : { found: undefined, none: INCOMPLETE_GOAL };
  if (!found) return { at: null, value: null, message: none };
  const { at, value, approximate, atEnd } = found;
  return { at, value, ...(approximate && { approximate }), ...(atEnd && { atEnd }) };
}

function answer(question: Question): Answer {
  const { model, scenario, incompleteGoal } = question;
  const solved = measuresAnswer(question);
  // A goal is often how an unstable system is cured.
  const sought = (scenario.goal || incompleteGoal) && (solved.status === 'ok' || solved.status === 'unstable');
  return sought ? { ...solved, goal: goalAnswer(model, scenario.params, scenario.goal) } : solved;
}

/** The exact measures of a scenario, or the reason that it has none. */
export async function solveScenario(scenario: unknown): Promise<Answer> {
  try {
    return answer(await readQuestion(scenario));
  } catch (error) {
    return refusedBy(error);
  }
}
