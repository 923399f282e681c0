import { brief } from '#framework';
import { parameterValues } from '#scenario/explore/comparison';
import { entryOf, numericParameters, quantityAt, scalarMeasureAt } from '#scenario/explore/quantities';
import { unitText, withUnitText } from '#scenario/units';
import type { Solve } from './draw';
import type { Lesson } from './lesson';
import { filled, placeholdersIn } from './note';
import { type OpenedStep, openStep } from './open';

/** An exercise as a sheet prints it. */
export interface Problem extends OpenedStep {
  /** Its step in the lesson, counted from 1. */
  step: number;
  title: string;
  note: string;
  /** The parameters, where the note quotes none. */
  given: string[];
  asked: { label: string; unit: string };
  answer: string;
}

function givenIn({ model, scenario: { params, unit } }: OpenedStep): string[] {
  const dimensions = new Map(numericParameters(model, params).map(({ label, rule }) => [label, rule.dimension]));
  return parameterValues(model, params)
    .filter(([, value]) => value !== 0)
    .map(
      ([label, value]) =>
        `${label}: ${typeof value === 'number' ? withUnitText(brief(value, 6), dimensions.get(label), unit) : value}`,
    );
}

/** A lesson's exercises, with the numbers that the seed `draw` gives them. */
export function problemsOf(lesson: Lesson, draw: number, solve: Solve): Promise<Problem[]> {
  const problems = lesson.steps.flatMap(({ title, note, ask }, i) => (ask ? [{ title, note, ask, step: i + 1 }] : []));
  return Promise.all(
    problems.map(async ({ title, note, ask, step }) => {
      const opened = await openStep(lesson, step, draw, solve);
      const {
        model,
        scenario: { params, unit },
      } = opened;
      const context = { ...opened, lesson, draw, hidden: true, solve };
      const { measure, entry } = quantityAt(ask.measure);
      const { label = measure, dimension } = scalarMeasureAt(model, params, ask.measure) ?? {};
      const { measures, refused } = await solve(model, params, [measure]);
      const exact = entryOf(measures[measure], entry);
      return {
        ...opened,
        step,
        title: await filled(title, context),
        note: await filled(note, context),
        given: placeholdersIn(note).length > 0 ? [] : givenIn(opened),
        asked: { label, unit: unitText(dimension, unit) },
        answer: exact === null ? `None. ${refused?.message ?? ''}` : withUnitText(brief(exact), dimension, unit),
      };
    }),
  );
}
