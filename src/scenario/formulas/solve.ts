import { type Model, type Params, type Solution, unlessRefused } from '#framework';
import { lazy } from '#math/memo';
import { formulaName, isFormulaPath } from './lines';
import { readFormulas } from './read';
import { FormulaValues } from './values';
import { formulaSteps } from './working';

/** The model with its formulas in its solution, its simulator's estimates and its working. They are read once, here. */
export function solvingFormulas(model: Model, present: Params): Model {
  const { definitions } = readFormulas(model, present);
  const lines = Object.keys(model.measures)
    .filter(isFormulaPath)
    .map((id) => [id, formulaName(id)]);
  const used = new Set(
    [...definitions.values()]
      .flatMap((definition) => ('code' in definition && definition.formula?.operands) || [])
      .flatMap((operand) => (operand.kind === 'measure' ? operand.measure : [])),
  );
  const { simulator, working } = model;

  function solve(...[params, work]: Parameters<Model['solve']>): [Solution, FormulaValues] {
    const solution = model.solve(params, work);
    // A measure is computed once, however many lines use it.
    for (const id of used) solution[id] = Object.assign(lazy(solution[id]), solution[id]);
    const values = new FormulaValues(model, definitions, params, (id) => solution[id]());
    for (const [id, name] of lines) solution[id] = () => values.line(name);
    return [solution, values];
  }

  return {
    ...model,
    solve: (params, work) => solve(params, work)[0],
    simulator: simulator && {
      ...simulator,
      estimate(totals, params) {
        const statistics = simulator.estimate(totals, params);
        const values = new FormulaValues(model, definitions, params, (id) => statistics[id]);
        const estimates = lines.map(([id, name]) => [id, unlessRefused(() => values.line(name))]);
        return { ...statistics, ...Object.fromEntries(estimates) };
      },
    },
    working:
      working &&
      ((params, work) => [
        ...working(params, work),
        ...(model.instability?.(params) ? [] : formulaSteps(model, params, definitions, solve(params, work)[1])),
      ]),
  };
}
