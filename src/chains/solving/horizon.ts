import { COMPARISONS, type Expression, eachPart, readBy } from '../program/expression';
import { expressionsOf } from '../program/program';
import { eventual, periodOf } from '../qbd/eventual';
import type { System } from '../system/system';

export interface Horizon {
  /** How far from its start the variable must go, either way, to pass every value that it is compared with. */
  reach: number;
  /** False if some comparison could not be followed. */
  certain: boolean;
}

/** A cut that falls short of a threshold such as n>500 can look settled, and be wrong. */
export function horizonOf(system: System, variable: number, asked: Expression[]): Horizon {
  const expressions = [...system.commands.flatMap(expressionsOf), ...asked];
  const period = periodOf(expressions, variable);
  const corners = (['start', 'min', 'max'] as const).map((end) =>
    system.variables.map((each) => (each.unbounded ? each.start : each[end])),
  );
  const horizon = { reach: 0, certain: true };
  const look = (part: Expression): void => {
    if (part.kind !== 'apply' || ![...COMPARISONS, 'min', 'max'].includes(part.operators[0])) return;
    if (!readBy(part, 'variable').includes(variable)) return;
    for (const state of corners) {
      for (const stride of [period, -period]) {
        const far = eventual(part, { state, variable, stride });
        if (far) horizon.reach = Math.max(horizon.reach, far.from * period);
        else horizon.certain = false;
      }
    }
  };
  for (const expression of expressions) eachPart(expression, look);
  return horizon;
}
