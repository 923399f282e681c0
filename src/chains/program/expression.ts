import type { ValueType } from '../syntax/tree';

/** An expression whose names are looked up and whose formulas are written out. True is 1, and false is 0. */
export type Expression = { type: ValueType } & (
  | { kind: 'number'; value: number }
  /** `index` points into the list of variables, constants or queries. A query evaluates to its answer. */
  | { kind: 'variable' | 'constant' | 'query'; index: number }
  | Applied
);

/** Left-associative, with `operators[i]` before operand i + 1. A unary operation or `?` has one operator. */
export interface Applied {
  kind: 'apply';
  operators: string[];
  operands: Expression[];
}

export function literal(value: number, type: ValueType = 'double'): Expression {
  return { kind: 'number', value, type };
}

export const TRUE = literal(1, 'bool');

export function applied(operator: string, operands: Expression[], type: ValueType = 'bool'): Expression {
  const count = operator === '?' ? 1 : Math.max(operands.length - 1, 1);
  return { kind: 'apply', operators: Array(count).fill(operator), operands, type };
}

/** All of the conditions with `&`, or any with `|`. There may be one, or none. */
export function joined(operator: '&' | '|', conditions: Expression[]): Expression {
  return conditions.length > 1
    ? applied(operator, conditions)
    : (conditions[0] ?? literal(Number(operator === '&'), 'bool'));
}

/** Calls `visit` for an expression and for every part of it. */
export function eachPart(expression: Expression, visit: (part: Expression) => void): void {
  visit(expression);
  if (expression.kind === 'apply') for (const operand of expression.operands) eachPart(operand, visit);
}

export function sizeOf(expression: Expression): number {
  let size = 0;
  eachPart(expression, () => size++);
  return size;
}

/** The indices of the variables, constants or queries that it reads. */
export function readBy(expression: Expression, kind: 'variable' | 'constant' | 'query'): number[] {
  const indices: number[] = [];
  eachPart(expression, (part) => part.kind === kind && indices.push(part.index));
  return indices;
}

export const UNARY: Record<string, (a: number) => number> = {
  '!': (a) => (a ? 0 : 1),
  '-': (a) => 0 - a,
  floor: Math.floor,
  ceil: Math.ceil,
  round: Math.round,
  // Only a scenario's formulas have these three.
  exp: Math.exp,
  ln: Math.log,
  sqrt: Math.sqrt,
};

export const BINARY: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '<': (a, b) => (a < b ? 1 : 0),
  '<=': (a, b) => (a <= b ? 1 : 0),
  '>': (a, b) => (a > b ? 1 : 0),
  '>=': (a, b) => (a >= b ? 1 : 0),
  '=': (a, b) => (a === b ? 1 : 0),
  '!=': (a, b) => (a === b ? 0 : 1),
  '<=>': (a, b) => (a === b ? 1 : 0),
  '=>': (a, b) => (a ? b : 1),
  '&': (a, b) => (a ? b : 0),
  '|': (a, b) => (a ? 1 : b),
  min: Math.min,
  max: Math.max,
  // An answer a that differs from its threshold b only by rounding.
  tie: (a, b) => (Math.abs(a - b) < 1e-12 * Math.abs(b) ? b : a),
  pow: (a, b) => a ** b,
  mod: (a, b) => ((a % b) + b) % b,
  // The plain quotient gives log(1000, 10) = 2.9999999999999996, which floor would take for 2.
  log: (a, b) => {
    const power = Math.log(a) / Math.log(b);
    return b ** Math.round(power) === a ? Math.round(power) : power;
  },
};

export const COMPARISONS = ['<', '<=', '>', '>=', '=', '!='];
