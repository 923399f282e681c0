import { shapeValues } from '#scenario/explore/comparison';
import { type Design, designsOf } from '#scenario/explore/designs';
import { type NumericParameter, numericParameters } from '#scenario/explore/quantities';
import { linesOf } from '#scenario/formulas/lines';
import { own } from '#scenario/paths';
import { type Answered, answerTo } from './answers';
import { drawnAlongside } from './draw';
import { type Lesson, letterOf, partsOf, type Step, wordsOf } from './lesson';
import { filled, placeholdersIn } from './note';
import { type OpenedStep, openStep } from './open';
import type { Solver } from './solver';
import { asWritten } from './written';

export interface ProblemPart extends Answered {
  /** "(a)", or nothing if it is the only part. */
  letter: string;
  text?: string;
}

/** An exercise as it is set. Its numbers are its step's, wherever the sliders stand. */
export interface Problem extends OpenedStep {
  /** Its step in the lesson, counted from 1. */
  step: number;
  title: string;
  note: string;
  /** What the page must add to the note, line by line: the designs to choose from, and drawn numbers that are not quoted. */
  drawn: string[];
  /** What a sheet must add: the same, or every parameter and formula if the note quotes no number. */
  given: string[];
  parts: ProblemPart[];
}

function statedIn(opened: OpenedStep, step: Step, number: number): Pick<Problem, 'drawn' | 'given'> {
  const { model, scenario } = opened;
  const numbers = numericParameters(model, scenario.params);
  const quotes = placeholdersIn(wordsOf(step)).filter((quote) => (quote.step ?? number) === number);
  const isQuoted = ({ path }: NumericParameter): boolean => quotes.some((quote) => quote.path === path);
  const isDrawn = ({ path }: NumericParameter): boolean => Boolean(step.draw?.some((range) => range.path === path));
  const stated = ({ path, label, value, rule }: NumericParameter): string =>
    `${label}: ${asWritten(value, rule.dimension, scenario.unit, drawnAlongside(step, path))}`;
  const line = (items: string[]): string[] => (items.length > 0 ? [items.join(' · ')] : []);
  const whole = (
    { model: its, params }: Omit<Design, 'name'>,
    wanted: (number: NumericParameter) => boolean,
  ): string[] => [
    ...shapeValues(its, params).map((pair) => pair.join(': ')),
    ...numericParameters(its, params)
      .filter((each) => isDrawn(each) || (each.value !== 0 && wanted(each)))
      .map(stated),
  ];

  if (partsOf(step).some(({ choose }) => choose)) {
    const designs = designsOf(model, scenario).map((design) => {
      const matters = ({ path, value }: NumericParameter): boolean => {
        const declared = own(design.model.parameters, path);
        return value !== 'inf' && !(declared?.advanced && declared.default === value);
      };
      const kind = design.model.describe?.(design.params) ?? design.model.card.title;
      return `${design.name} (${kind}). ${whole(design, matters).join(' · ')}`;
    });
    return { drawn: designs, given: designs };
  }
  const drawn = line(numbers.filter((each) => isDrawn(each) && !isQuoted(each)).map(stated));
  if (numbers.some(isQuoted)) return { drawn, given: drawn };
  const formulas = linesOf(scenario.formulas ?? '').flatMap(({ code, value }) => (value === undefined ? code : []));
  return { drawn, given: line([...whole({ model, params: scenario.params }, () => true), ...formulas]) };
}

/** The exercise at a step, with the numbers that the seed `draw` gives it. While `hidden`, its note quotes no result. */
export async function problemAt(
  lesson: Lesson,
  number: number,
  draw: number | undefined,
  solve: Solver,
  hidden = true,
): Promise<Problem> {
  const opened = await openStep(lesson, number, draw, solve);
  const step = lesson.steps[number - 1];
  const context = { ...opened, lesson, number, draw, hidden, solve };
  const parts = partsOf(step).map(
    async (part, i, all): Promise<ProblemPart> => ({
      ...(await answerTo(opened, part, solve)),
      letter: letterOf(i, all.length),
      text: part.text && (await filled(part.text, context)),
    }),
  );
  return {
    ...opened,
    ...statedIn(opened, step, number),
    step: number,
    parts: await Promise.all(parts),
    title: await filled(step.title, context),
    note: await filled(step.note, context),
  };
}

export function problemsOf(lesson: Lesson, draw: number, solve: Solver): Promise<Problem[]> {
  return Promise.all(lesson.steps.flatMap(({ ask }, i) => (ask ? [problemAt(lesson, i + 1, draw, solve)] : [])));
}
