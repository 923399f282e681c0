import { brief, type Dimension, type Model } from '#framework';
import { entryOf, numericParameters, quantityAt, scalarMeasureAt } from '#scenario/explore/quantities';
import type { Scenario } from '#scenario/scenario';
import { withUnitText } from '#scenario/units';
import type { Solve } from './draw';
import type { Lesson } from './lesson';
import { openStep } from './open';

/** `{{meanJobs}}`, `{{lambda}}`, another step's `{{2:meanJobs}}`, or as a percentage `{{utilization %}}`. */
const PLACEHOLDER = /\{\{\s*(?:(\d{1,2}):)?([\w.]{1,80})\s*(%)?\s*\}\}/g;

/** The numbers that a text quotes: their paths, and the steps that they are taken from if not their own. */
export function placeholdersIn(text: string): { step?: number; path: string }[] {
  return [...text.matchAll(PLACEHOLDER)].map(([, step, path]) => ({ path, ...(step && { step: Number(step) }) }));
}

/** The text with an ellipsis for each live number, shown while they are computed. */
export function unfilled(text: string): string {
  return text.replace(PLACEHOLDER, '…');
}

export interface NoteContext {
  lesson: Lesson;
  draw?: number;
  /** The step's own model and scenario, as the sliders now stand. */
  model: Model;
  scenario: Pick<Scenario, 'params' | 'unit'>;
  /** The step's own measures are hidden until the student has answered. */
  hidden: boolean;
  solve: Solve;
}

async function numberText(context: NoteContext, [placeholder, step, path, percent]: RegExpMatchArray): Promise<string> {
  const { lesson, draw, hidden, solve } = context;
  if (step && !lesson.steps[Number(step) - 1]) return placeholder;
  const { model, scenario } = step ? await openStep(lesson, Number(step), draw, solve) : context;
  const write = (value: number, digits: number, dimension?: Dimension): string =>
    percent ? `${brief(100 * value, digits)}%` : withUnitText(brief(value, digits), dimension, scenario.unit);

  const parameter = numericParameters(model, scenario.params).find((number) => number.path === path);
  if (parameter) return parameter.value === 'inf' ? '∞' : write(parameter.value, 6, parameter.rule.dimension);
  const known = scalarMeasureAt(model, scenario.params, path);
  if (!known) return placeholder;
  if (hidden && !step) return '?';
  const { measure, entry } = quantityAt(path);
  const value = entryOf((await solve(model, scenario.params, [measure])).measures[measure], entry);
  return value === null ? '(no value here)' : write(value, percent ? 3 : 4, known.dimension);
}

/** The text with its live numbers put in. Braces that name no parameter or measure stay as typed. */
export async function filled(text: string, context: NoteContext): Promise<string> {
  const numbers = await Promise.all([...text.matchAll(PLACEHOLDER)].map((match) => numberText(context, match)));
  return text.replace(PLACEHOLDER, () => numbers.shift() as string);
}
