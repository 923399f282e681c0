import { brief, type Dimension, type Model, type Params, type Path } from '#framework';
import type { Refused } from '#scenario/evaluate';
import { atExtreme } from '#scenario/explore/better';
import { designsOf, pathIn } from '#scenario/explore/designs';
import { entryOf, quantityAt, scalarMeasureAt } from '#scenario/explore/quantities';
import { findParameter } from '#scenario/explore/range';
import { varied } from '#scenario/explore/varied';
import { numberFault } from '#scenario/number-text';
import type { Scenario } from '#scenario/scenario';
import { resultText } from '#scenario/units';
import { inSentence } from '#text/in-sentence';
import { quoted } from '#text/shorten';
import { GOAL_AT, isOfGoal, type Part } from './lesson';
import { answerText } from './marking';
import type { Solver } from './solver';
import { asWritten } from './written';

interface Posed {
  model: Model;
  scenario: Scenario;
}

/** A part of an exercise, with its answer. */
export interface Answered {
  /** What is asked for. */
  label: string;
  dimension?: Dimension;
  approximate?: boolean;
  /** Relative. It is 0 for a count. */
  tolerance?: number;
  /** Null for a choice, and where there is no answer. */
  exact: number | null;
  /** The designs to choose from. */
  choices?: { name: string; right: boolean }[];
  /** The answer with its unit, or why there is none. */
  answer: string;
  /** The numbers that decide a goal or a choice, which no working shows. */
  reason?: string;
  /** It has one answer beyond doubt, as an exercise with drawn numbers must. */
  clear: boolean;
}

async function valueAt(
  solver: Solver,
  model: Model,
  params: Params,
  path: Path,
): Promise<{ value: number | null; refused?: Refused }> {
  const { measure, entry } = quantityAt(path);
  const { measures, refused } = await solver.measures(model, params, [measure]);
  return { value: entryOf(measures[measure], entry), refused };
}

function numeric(
  about: Omit<Answered, 'exact' | 'answer'>,
  exact: number | null,
  why: string,
  { unit }: Scenario,
): Answered {
  const answer = exact === null ? `None. ${why}` : answerText({ exact, dimension: about.dimension, unit });
  return { ...about, exact, answer };
}

async function ofMeasure(
  { model, scenario }: Posed,
  { measure: path, tolerance }: Part,
  solver: Solver,
): Promise<Answered> {
  const { params } = scenario;
  const { label = path, dimension } = scalarMeasureAt(model, params, path) ?? {};
  const approximate = model.measures[quantityAt(path).measure].approximate?.(params);
  const { value, refused } = await valueAt(solver, model, params, path);
  return numeric(
    { label, dimension, approximate, tolerance, clear: value !== null && !refused },
    value,
    refused?.message ?? '',
    scenario,
  );
}

/** What a goal's two answers are called. */
export function goalLabels(model: Model, { params, goal, unit }: Scenario): { at: string; value: string } | undefined {
  const [parameter, measure] = goal
    ? [findParameter(model, params, goal.vary.path), scalarMeasureAt(model, params, goal.measure)]
    : [];
  if (!goal || !parameter || !measure) return undefined;
  const target = `${inSentence(measure.label)} at ${goal.keep === 'under' ? 'most' : 'least'} ${asWritten(goal.bound, measure.dimension, unit)}`;
  const which = {
    most: `the most that keeps ${target}`,
    least: `the least that keeps ${target}`,
    minimize: `for the lowest ${inSentence(measure.label)}`,
    maximize: `for the highest ${inSentence(measure.label)}`,
  };
  return {
    at: `${parameter.label}, ${which[goal.aim]}`,
    value: `${measure.label} at the best ${inSentence(parameter.label)}`,
  };
}

async function ofGoal({ model, scenario }: Posed, part: Part, solver: Solver): Promise<Answered> {
  const { params, unit } = scenario;
  const goal = scenario.goal as NonNullable<Scenario['goal']>;
  const [parameter, measure] = [
    findParameter(model, params, goal.vary.path),
    scalarMeasureAt(model, params, goal.measure),
  ];
  const { found, none = '' } = await solver.goal(model, params, goal);
  const asksAt = part.measure === GOAL_AT;
  const { integer, dimension, min } = parameter?.rule ?? {};
  const shown = (value: number | null): string =>
    value === null ? 'none' : resultText(value, measure?.dimension, unit);
  // A count is shown beside its neighbours, as a solution would tabulate them.
  const tried = (found && parameter ? (integer ? [-1, 0, 1] : [0]).map((by) => found.at + by) : []).filter(
    (at) => parameter && !numberFault(parameter.rule, at, ''),
  );
  const rows = await Promise.all(
    tried.map(async (at) => {
      const { value } = await valueAt(solver, model, varied(model, params, { [goal.vary.path]: at }), goal.measure);
      return value === null ? [] : `${shown(value)} with ${resultText(at, dimension, unit)}`;
    }),
  );
  const about = {
    label: goalLabels(model, scenario)?.[asksAt ? 'at' : 'value'] ?? '',
    dimension: asksAt ? dimension : measure?.dimension,
    approximate: found?.approximate,
    tolerance: asksAt && integer ? 0 : part.tolerance,
    reason: found && `${measure?.label} by ${inSentence(parameter?.label ?? '')}: ${rows.flat().join(', ')}.`,
    clear: found !== undefined && (!found.atEnd || found.at === min),
  };
  return numeric(about, (asksAt ? found?.at : found?.value) ?? null, none, scenario);
}

async function ofChoice(
  { model, scenario }: Posed,
  { measure: path, choose = 'lowest' }: Part,
  solver: Solver,
): Promise<Answered> {
  const { params, unit } = scenario;
  const designs = designsOf(model, scenario);
  const { label = path, dimension } = scalarMeasureAt(model, params, path) ?? {};
  const found = await Promise.all(
    designs.map((design): ReturnType<typeof valueAt> => {
      const own = pathIn(design, { model, params }, path);
      return own === undefined ? Promise.resolve({ value: null }) : valueAt(solver, design.model, design.params, own);
    }),
  );
  const values = found.map(({ value }) => value);
  // An unstable design is beaten, but one whose value is unknown might have been the best.
  const decided = found.every(({ value, refused }) => value !== null || refused?.status === 'unstable');
  const best = decided ? atExtreme(values, choose) : values.map(() => false);
  const choices = designs.map(({ name }, i) => ({ name, right: best[i] }));
  const winners = choices.filter(({ right }) => right).map(({ name }) => name);
  const stated = values.map(
    (value, i) => `${designs[i].name}: ${value === null ? 'none' : resultText(value, dimension, unit, brief)}`,
  );
  return {
    label: `The design with the ${choose} ${inSentence(label)}`,
    exact: null,
    choices,
    answer: winners.join(' or ') || 'None. Some design has no exact value.',
    reason: `${stated.join('; ')}.`,
    clear: winners.length === 1 && !values.includes(null),
  };
}

export function answerTo(posed: Posed, part: Part, solver: Solver): Promise<Answered> {
  return (part.choose ? ofChoice : isOfGoal(part) ? ofGoal : ofMeasure)(posed, part, solver);
}

/** Why a part cannot be asked of this scenario, if it cannot. It follows "Step 3 ". */
export function partFault({ model, scenario }: Posed, part: Part): string | null {
  if (isOfGoal(part))
    return goalLabels(model, scenario)
      ? null
      : 'asks for the answer to a goal, but has no goal that fits its scenario.';
  if (!scalarMeasureAt(model, scenario.params, part.measure))
    return `asks for ${quoted(part.measure)}, which is not one of its measures.`;
  return part.choose && scenario.pins.length === 0 ? 'asks for a choice between designs, but has none pinned.' : null;
}
