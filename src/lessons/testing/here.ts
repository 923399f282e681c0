import { evaluate } from '#scenario/evaluate';
import { seekGoal } from '#scenario/explore/seek';
import { loadFormulas } from '#scenario/formulas/model';
import { openStep as openWith } from '../open';

/** Solves at once, where the page would use a worker. */
export const solveHere = {
  measures: async (model, params, ids) => evaluate(await loadFormulas(model, params), params, ids),
  goal: async (model, params, goal) => seekGoal(await loadFormulas(model, params), params, goal),
};

export function openStep(lesson, number, draw) {
  return openWith(lesson, number, draw, solveHere);
}
