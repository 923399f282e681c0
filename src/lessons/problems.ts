import { brief, type Dimension } from '#framework';
import { shapeValues } from '#scenario/explore/comparison';
import {
  entryOf,
  type NumericParameter,
  numericParameters,
  quantityAt,
  scalarMeasureAt,
} from '#scenario/explore/quantities';
import { withUnitText } from '#scenario/units';
import type { Solve } from './draw';
import type { Lesson, Step } from './lesson';
import { filled, placeholdersIn } from './note';
import { type OpenedStep, openStep } from './open';

/** An exercise as it is set. Its numbers are its step's, wherever the sliders stand. */
export interface Problem extends OpenedStep {
  /** Its step in the lesson, counted from 1. */
  step: number;
  title: string;
  note: string;
  /** The drawn numbers that the title and the note do not quote. */
  drawn: string[];
  /** What a sheet must add to the note: those numbers, or every parameter if the note quotes none. */
  given: string[];
  asked: { label: string; dimension?: Dimension; approximate: boolean; tolerance?: number };
  /** Null if there is no answer, for the reason in `refusal`. */
  exact: number | null;
  refusal?: string;
}

function statedIn(opened: OpenedStep, step: Step, number: number): Pick<Problem, 'drawn' | 'given'> {
  const { model, scenario } = opened;
  const numbers = numericParameters(model, scenario.params);
  const own = placeholdersIn(`${step.title} ${step.note}`).filter((quote) => (quote.step ?? number) === number);
  const isQuoted = ({ path }: NumericParameter): boolean => own.some((quote) => quote.path === path);
  const isDrawn = ({ path }: NumericParameter): boolean => Boolean(step.draw?.some((range) => range.path === path));
  const stated = ({ label, value, rule }: NumericParameter): string =>
    `${label}: ${value === 'inf' ? '∞' : withUnitText(brief(value, 6), rule.dimension, scenario.unit)}`;
  const drawn = numbers.filter((each) => isDrawn(each) && !isQuoted(each)).map(stated);
  if (numbers.some(isQuoted)) return { drawn, given: drawn };
  const shapes = shapeValues(model, scenario.params).map((pair) => pair.join(': '));
  return { drawn, given: [...shapes, ...numbers.filter((each) => each.value !== 0 || isDrawn(each)).map(stated)] };
}

/** The exercise at a step, with the numbers that the seed `draw` gives it. While `hidden`, its note quotes no result. */
export async function problemAt(
  lesson: Lesson,
  number: number,
  draw: number | undefined,
  solve: Solve,
  hidden = true,
): Promise<Problem> {
  const opened = await openStep(lesson, number, draw, solve);
  const step = lesson.steps[number - 1];
  const {
    model,
    scenario: { params },
  } = opened;
  const { measure: path = '', tolerance } = step.ask ?? {};
  const { measure, entry } = quantityAt(path);
  const { label = measure, dimension } = scalarMeasureAt(model, params, path) ?? {};
  const { measures, refused } = await solve(model, params, [measure]);
  const context = { ...opened, lesson, draw, hidden, solve };
  return {
    ...opened,
    ...statedIn(opened, step, number),
    step: number,
    title: await filled(step.title, context),
    note: await filled(step.note, context),
    asked: { label, dimension, tolerance, approximate: Boolean(model.measures[measure].approximate?.(params)) },
    exact: entryOf(measures[measure], entry),
    refusal: refused?.message,
  };
}

export function problemsOf(lesson: Lesson, draw: number, solve: Solve): Promise<Problem[]> {
  return Promise.all(lesson.steps.flatMap(({ ask }, i) => (ask ? [problemAt(lesson, i + 1, draw, solve)] : [])));
}
