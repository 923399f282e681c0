import type { Span } from '../fault';
import { type Expression, joined } from '../program/expression';
import type { Command } from '../program/program';
import { compile, type Evaluate } from './compile';
import type { ConstantValues } from './constants';

// Most guards, rates and updates are as plain as x<K, mu and x+1. Those are kept as numbers, and the rest as closures.

export interface Change {
  variable: number;
  /** Without a closure, the new value is `offset`, plus the variable `source` unless that is −1. */
  evaluate: Evaluate | null;
  source: number;
  offset: number;
  /** The new value in the current state. */
  value: number;
  at: Span;
}

export interface Outcome {
  evaluate: Evaluate | null;
  /** A constant, or with a closure its value in the current state. */
  weight: number;
  changes: Change[];
  at: Span;
}

export interface CompiledCommand {
  /** The folded command that it was made from. */
  rule: Command;
  /** Triples of a variable and the least and the greatest value that the guard allows it. */
  ranges: Int32Array;
  rest: Evaluate | null;
  outcomes: Outcome[];
  /** The sum of its weights in the current state. */
  total: number;
}

export function foldCommand(command: Command, constants: ConstantValues): Command {
  return {
    ...command,
    guard: constants.fold(command.guard),
    updates: command.updates.map(({ weight, assignments, at }) => ({
      weight: constants.fold(weight),
      assignments: assignments.map((assignment) => ({ ...assignment, value: constants.fold(assignment.value) })),
      at,
    })),
  };
}

/** Stands for no bound in a guard's range. */
export const OPEN_END = 2 ** 31 - 1;

/** The variable that a plain comparison bounds, with the least and the greatest value that it allows. */
export function rangeOf(condition: Expression): [number, number, number] | undefined {
  if (condition.kind === 'variable') return [condition.index, 1, 1];
  if (condition.kind !== 'apply') return undefined;
  const [left, right, third] = condition.operands;
  if (left.kind !== 'variable' || third) return undefined;
  if (condition.operators[0] === '!') return [left.index, 0, 0];
  if (right?.kind !== 'number' || !(Math.abs(right.value) < OPEN_END - 1)) return undefined;
  const [below, above] = [Math.floor(right.value), Math.ceil(right.value)];
  const ends = {
    '=': [above, below],
    '<': [-OPEN_END, above - 1],
    '<=': [-OPEN_END, below],
    '>': [below + 1, OPEN_END],
    '>=': [above, OPEN_END],
  }[condition.operators[0]];
  return ends && [left.index, ends[0], ends[1]];
}

export function conjuncts(guard: Expression): Expression[] {
  if (guard.kind === 'number' && guard.value) return [];
  return guard.kind === 'apply' && guard.operators[0] === '&' ? guard.operands.flatMap(conjuncts) : [guard];
}

function shiftOf(value: Expression): [source: number, offset: number] | undefined {
  if (value.kind === 'number') return [-1, value.value];
  if (value.kind === 'variable') return [value.index, 0];
  if (value.kind !== 'apply' || value.operands.length !== 2) return undefined;
  const [left, right] = value.operands;
  const sign = { '+': 1, '-': -1 }[value.operators[0]];
  return sign && left.kind === 'variable' && right.kind === 'number' ? [left.index, sign * right.value] : undefined;
}

export function compileCommand(rule: Command): CompiledCommand {
  const conditions = conjuncts(rule.guard);
  const ranges = conditions.map(rangeOf);
  const rest = conditions.filter((_, i) => !ranges[i]);
  return {
    rule,
    ranges: Int32Array.from(ranges.flatMap((range) => range ?? [])),
    rest: rest.length > 0 ? compile(joined('&', rest)) : null,
    outcomes: rule.updates.map(({ weight, assignments, at }) => ({
      evaluate: weight.kind === 'number' ? null : compile(weight),
      weight: weight.kind === 'number' ? weight.value : 0,
      changes: assignments.map(({ variable, value, at }) => {
        const shift = shiftOf(value);
        return {
          variable,
          evaluate: shift ? null : compile(value),
          source: shift?.[0] ?? -1,
          offset: shift?.[1] ?? 0,
          value: 0,
          at,
        };
      }),
      at,
    })),
    total: 0,
  };
}
