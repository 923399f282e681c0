import { COMPARISONS, type Expression, eachPart, readBy } from '../program/expression';
import { expressionsOf } from '../program/program';
import { eventual, periodOf } from '../qbd/eventual';
import type { System } from '../system/system';

export interface Thresholds {
  /** How far from its start the variable must go, either way, to pass every value that it is compared with. */
  radius: number;
  /** False if some comparison could not be analysed. */
  certain: boolean;
}

/** Finds the thresholds, such as n>500. A truncation short of one can look converged, and be wrong. */
export function thresholdsOf(system: System, variable: number, asked: Expression[]): Thresholds {
  const expressions = [...system.commands.flatMap(expressionsOf), ...asked];
  const period = periodOf(expressions, variable);
  const corners = (['start', 'min', 'max'] as const).map((end) =>
    system.variables.map((each) => (each.unbounded ? each.start : each[end])),
  );
  const thresholds = { radius: 0, certain: true };
  const look = (part: Expression): void => {
    if (part.kind !== 'apply' || ![...COMPARISONS, 'min', 'max'].includes(part.operators[0])) return;
    if (!readBy(part, 'variable').includes(variable)) return;
    for (const state of corners) {
      for (const stride of [period, -period]) {
        const far = eventual(part, { state, variable, stride });
        if (far) thresholds.radius = Math.max(thresholds.radius, far.from * period);
        else thresholds.certain = false;
      }
    }
  };
  for (const expression of expressions) eachPart(expression, look);
  return thresholds;
}
