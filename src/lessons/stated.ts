import { declarationAt } from '#scenario/declaration-at';
import { shapeValues } from '#scenario/explore/comparison';
import { designsOf, type System } from '#scenario/explore/designs';
import { type NumericParameter, numericParameters } from '#scenario/explore/quantities';
import { linesOf } from '#scenario/formulas/lines';
import { fromScv, meanBehind, SPREADS } from '#scenario/spread';
import type { Unit } from '#scenario/units';
import { drawnAlongside } from './draw';
import { partsOf, type Step, wordsOf } from './lesson';
import { placeholdersIn } from './note';
import type { OpenedStep } from './open';
import { asWritten, isRound } from './written';

/** A number with its name. An SCV that is not round is given as the standard deviation that it came from. */
function stated(
  { model, params }: System,
  { path, label, value, rule }: NumericParameter,
  step: Step,
  unit?: Unit,
): string {
  const mean = meanBehind(model, params, path);
  const deviation = mean && fromScv('deviation', value as number, mean);
  if (deviation && !isRound(value as number) && isRound(deviation))
    return `${label.replace('SCV', SPREADS.deviation.label)}: ${asWritten(deviation, 'time', unit)}`;
  return `${label}: ${asWritten(value, rule.dimension, unit, drawnAlongside(step, path))}`;
}

/** A number that says nothing, as an abandonment rate of 0 does. An SCV of 0 says much. */
function isIdle({ model, params }: System, { path, value }: NumericParameter): boolean {
  const declared = declarationAt(model, params, path);
  return value === 0 && declared?.default === 0 && meanBehind(model, params, path) === undefined;
}

function line(items: string[], lead = ''): string[] {
  return items.length > 0 ? [lead + items.join(' · ')] : [];
}

/** What the page must add to an exercise's note, and what a sheet must. See `Problem`. */
export function statedIn(
  { model, scenario }: OpenedStep,
  step: Step,
  number: number,
): Record<'drawn' | 'given', string[]> {
  const { params, unit, formulas = '' } = scenario;
  const isDrawn = ({ path }: NumericParameter): boolean => Boolean(step.draw?.some((range) => range.path === path));
  const whole = (system: System, wanted: (number: NumericParameter) => boolean): string[] => [
    ...shapeValues(system.model, system.params).map((pair) => pair.join(': ')),
    ...numericParameters(system.model, system.params)
      .filter((each) => isDrawn(each) || (!isIdle(system, each) && wanted(each)))
      .map((each) => stated(system, each, step, unit)),
  ];

  if (partsOf(step).some(({ choose }) => choose)) {
    const designs = designsOf(model, scenario);
    const lists = designs.map((design) =>
      whole(design, ({ path, value }) => {
        const declared = declarationAt(design.model, design.params, path);
        return value !== 'inf' && !(declared?.advanced && declared.default === value);
      }),
    );
    const shared = lists[0].filter((item) => lists.every((list) => list.includes(item)));
    const own = designs.map(({ name, model: its, params: values }, i) => {
      const items = lists[i].filter((item) => !shared.includes(item));
      return `${name} (${its.describe?.(values) ?? its.card.title}). ${line(items)}`.trim();
    });
    const lines = [...line(shared, 'Every design. '), ...own];
    return { drawn: lines, given: lines };
  }

  const numbers = numericParameters(model, params);
  const quotes = placeholdersIn(wordsOf(step)).filter((quote) => (quote.step ?? number) === number);
  const isQuoted = ({ path }: NumericParameter): boolean => quotes.some((quote) => quote.path === path);
  const drawn = line(
    numbers
      .filter((each) => isDrawn(each) && !isQuoted(each))
      .map((each) => stated({ model, params }, each, step, unit)),
  );
  if (numbers.some(isQuoted)) return { drawn, given: drawn };
  const expressions = linesOf(formulas).flatMap(({ code, value }) => (value === undefined ? code : []));
  return { drawn, given: line([...whole({ model, params }, () => true), ...expressions]) };
}
