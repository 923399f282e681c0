import type { Model, Params } from '#framework';
import { type Evaluation, evaluate } from '#scenario/evaluate';
import type { Goal } from '#scenario/explore/goal';
import { type Sought, seekGoal } from '#scenario/explore/seek';
import { loadFormulas } from '#scenario/formulas/model';

/** What a lesson needs computed. The page has a worker do it. */
export interface Solver {
  measures(model: Model, params: Params, ids: string[]): Promise<Evaluation>;
  goal(model: Model, params: Params, goal: Goal): Promise<Sought>;
}

export const solveHere: Solver = {
  measures: async (model, params, ids) => evaluate(await loadFormulas(model, params), params, ids),
  goal: async (model, params, goal) => seekGoal(await loadFormulas(model, params), params, goal),
};
