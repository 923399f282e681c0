import { type Expression, readBy } from '../program/expression';
import { conjuncts } from '../system/commands';
import { compile } from '../system/compile';
import type { Variable } from '../system/variables';

const MAX_TRIALS = 1_000_000;

/**
 * Whether a value fails a test in some state that meets the guard, be it reachable or not: PRISM's default engine
 * checks all the states within the variables' ranges. True also if there are too many to try.
 */
export function canFail(
  variables: Variable[],
  guard: Expression,
  value: Expression,
  passes: (value: number) => boolean,
): boolean {
  const conditions = [value, ...conjuncts(guard)].map((expression, i) => {
    const at = compile(expression);
    return { reads: readBy(expression, 'variable'), holds: i > 0 ? at : (state: number[]) => !passes(at(state)) };
  });
  const order = [...new Set(conditions.flatMap(({ reads }) => reads))];
  // Each condition is tried as soon as the variables that it reads have values.
  const depthOf = (reads: number[]): number => reads.reduce((last, v) => Math.max(last, order.indexOf(v) + 1), 0);
  const due = [0, ...order].map((_, depth) => conditions.filter(({ reads }) => depthOf(reads) === depth));
  const state = variables.map(({ min }) => min);
  let trials = 0;
  const search = (depth: number): boolean => {
    if (++trials > MAX_TRIALS) return true;
    if (due[depth].some(({ holds }) => !holds(state))) return false;
    if (depth === order.length) return true;
    const variable = order[depth];
    for (state[variable] = variables[variable].min; state[variable] <= variables[variable].max; state[variable]++)
      if (search(depth + 1)) return true;
    return false;
  };
  return search(0);
}
