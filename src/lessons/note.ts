import { type Dimension, type Model, percent as percentage } from '#framework';
import { numericParameters } from '#scenario/explore/quantities';
import type { Scenario } from '#scenario/scenario';
import { converted, resultText } from '#scenario/units';
import { texPieces } from '#text/tex-pieces';
import { answerTo, partFault } from './answers';
import { drawnAlongside } from './draw';
import type { Lesson } from './lesson';
import { openStep } from './open';
import type { Solver } from './solver';
import { asWritten } from './written';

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

/** What stands for the step's number once that step has been removed: `{{?:meanJobs}}`. It is shown as typed. */
const REMOVED = '?';

/** The text with each quoted step given its new number. A step that has none is marked as removed. */
export function renumbered(text: string, numberOf: (step: number) => number | undefined): string {
  return text.replace(PLACEHOLDER, (placeholder, step?: string) =>
    step ? placeholder.replace(step, String(numberOf(Number(step)) ?? REMOVED)) : placeholder,
  );
}

export function quotesRemovedStep(text: string): boolean {
  return text.replaceAll(' ', '').includes(`{{${REMOVED}:`);
}

export interface NoteContext {
  lesson: Lesson;
  /** The step's number, counted from 1. */
  number?: number;
  draw?: number;
  /** The step's own model and scenario, as the sliders now stand. */
  model: Model;
  scenario: Scenario;
  /** The step's own measures are hidden until the student has answered. */
  hidden: boolean;
  solve: Solver;
}

async function numberText(context: NoteContext, [placeholder, step, path, percent]: RegExpMatchArray): Promise<string> {
  const { lesson, draw, hidden, solve } = context;
  if (step && !lesson.steps[Number(step) - 1]) return placeholder;
  const { model, scenario } = step ? await openStep(lesson, Number(step), draw, solve) : context;
  // Another step's number is compared with this step's, so it takes the same unit.
  const { unit = scenario.unit, baseUnit = unit } = context.scenario;
  const inUnit = (value: number, dimension?: Dimension): number =>
    converted(value, dimension, scenario.unit ?? baseUnit, unit);

  const parameter = numericParameters(model, scenario.params).find((number) => number.path === path);
  if (parameter) {
    const { value, rule } = parameter;
    if (value === 'inf') return '∞';
    if (percent) return percentage(value, 6);
    const from = lesson.steps[Number(step ?? context.number) - 1];
    const [shown, ...alongside] = [value, ...(from ? drawnAlongside(from, path) : [])].map((each) =>
      inUnit(each, rule.dimension),
    );
    return asWritten(shown, rule.dimension, unit, alongside);
  }
  if (partFault({ model, scenario }, { measure: path })) return placeholder;
  if (hidden && !step) return '?';
  const { exact: value, dimension } = await answerTo({ model, scenario }, { measure: path }, solve);
  if (value === null) return '(no value here)';
  return percent ? percentage(value, 3) : resultText(inUnit(value, dimension), dimension, unit);
}

/** The text with its live numbers put in. Braces that name no parameter or measure stay as typed. */
export async function filled(text: string, context: NoteContext): Promise<string> {
  const numbers = await Promise.all([...text.matchAll(PLACEHOLDER)].map((match) => numberText(context, match)));
  const formulas = texPieces(text.replace(PLACEHOLDER, (placeholder) => '0'.repeat(placeholder.length))).filter(
    ({ tex }) => tex,
  );
  return text.replace(PLACEHOLDER, (placeholder, _step, _path, _percent, at: number) => {
    const number = numbers.shift() as string;
    const inTex = number !== placeholder && formulas.some(({ from, to }) => from < at && at < to);
    return inTex ? `\\text{${number.replace('%', '\\%')}}` : number;
  });
}
