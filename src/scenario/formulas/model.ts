import type { Formulas, Measure, Model, Params } from '#framework';
import { recentResults } from '#math/memo';
import { own } from '../paths';
import { definingLines, formulaPath } from './lines';

/** A measure for each line that is no plain number. It is as slow and as approximate as the measures that it uses. */
function measuresOf(base: Model, text: string): Model['measures'] {
  const measures = { ...base.measures };
  const lines = definingLines(base, text);
  for (const [i, { name, expression, value }] of lines.entries()) {
    if (value !== undefined) continue;
    const isAbove = (word: string): boolean => lines.slice(0, i).some((line) => line.name === word);
    const used = (expression.match(/(?<![\w.])[A-Za-z_]\w*/g) ?? []).flatMap((word): Measure<Params>[] =>
      [own(measures, isAbove(word) ? formulaPath(word) : word) ?? []].flat(),
    );
    const approximations = [...new Set(used.flatMap(({ approximate }) => approximate ?? []))];
    // The lines above may all use each other, so each one's verdict is kept.
    const verdicts = new WeakMap<Params, boolean>();
    const approximate = (params: Params): boolean => {
      if (!verdicts.has(params))
        verdicts.set(
          params,
          approximations.some((holds) => holds(params)),
        );
      return verdicts.get(params) as boolean;
    };
    measures[formulaPath(name)] = {
      label: name,
      definition: '',
      slow: used.some(({ slow }) => slow),
      evenIfUnstable: used.length > 0 && used.every(({ evenIfUnstable }) => evenIfUnstable),
      ...(approximations.length > 0 && { approximate }),
    };
  }
  return measures;
}

/** A scenario and its pins each keep their copy, so that the page sees the same model until the formulas change. */
const copies = new WeakMap<Model, ReturnType<typeof recentResults<Model>>>();
const COPIES_KEPT = 16;

/** The model with these formulas among its measures, in place of any that it had. `loadFormulas` makes it solve them. */
export function withFormulas(model: Model, formulas: Formulas | undefined): Model {
  const base = model.formulas?.base ?? model;
  if (!formulas?.text) return base;
  const { text, unitLength } = formulas;
  const recent = copies.get(base) ?? recentResults<Model>(COPIES_KEPT);
  copies.set(base, recent);
  return recent(`${unitLength} ${text}`, () => ({
    ...base,
    measures: measuresOf(base, text),
    formulas: { text, unitLength, base },
  }));
}

/** A model's formulas as plain data, for a worker or for a task's key. */
export function formulasIn({ formulas }: Model): Formulas | undefined {
  return formulas && { text: formulas.text, unitLength: formulas.unitLength };
}

/** The model, able to solve and simulate its formulas for variations of these parameters. */
export async function loadFormulas(model: Model, params: Params): Promise<Model> {
  return model.formulas ? (await import('./solve')).solvingFormulas(model, params) : model;
}
