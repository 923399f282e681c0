import { quoted } from '#text/shorten';
import { withCommas } from '#text/with-commas';
import { Fault, inWords } from '../fault';
import { MAX_VALUE } from '../limits';
import type { DeclaredVariable } from '../program/program';
import type { State } from './compile';
import type { ConstantValues } from './constants';

export interface Variable {
  name: string;
  boolean: boolean;
  unbounded: boolean;
  /** Infinite if it is unbounded. */
  min: number;
  max: number;
  start: number;
}

export function variableOf({ name, type, range, initial, at }: DeclaredVariable, constants: ConstantValues): Variable {
  const boolean = type === 'bool';
  const unbounded = !boolean && !range;
  const [min, max] = range?.map((end) => constants.evaluate(end)) ?? (boolean ? [0, 1] : [-Infinity, Infinity]);
  const start = initial ? constants.evaluate(initial) : unbounded ? 0 : min;
  for (const value of unbounded ? [start] : [min, max, start]) {
    if (!Number.isInteger(value))
      throw new Fault(at, `${quoted(name)} holds whole numbers, but is given ${inWords(value)}.`);
    if (Math.abs(value) > MAX_VALUE) {
      throw new Fault(
        at,
        `${quoted(name)} goes past the limit of ±${withCommas(MAX_VALUE)}. For no bound, declare it as int.`,
        'too-large',
      );
    }
  }
  if (min > max)
    throw new Fault(at, `The range of ${quoted(name)} is ${min}..${max}, which is empty. Put the lower end first.`);
  if (start < min || start > max)
    throw new Fault(at, `${quoted(name)} starts at ${start}, outside its range ${min}..${max}. Change one of them.`);
  return { name, boolean, unbounded, min, max, start };
}

const MAX_NAMED = 30;

/** "n=2, on=true". */
export function describeState({ variables }: { variables: Variable[] }, state: State): string {
  const named = variables
    .slice(0, MAX_NAMED)
    .map(({ name, boolean }, i) => `${name}=${boolean ? state[i] !== 0 : state[i]}`);
  return named.join(', ') + (variables.length > MAX_NAMED ? ', …' : '');
}
