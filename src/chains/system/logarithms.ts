import { lazy } from '#math/memo';
import type { Expression } from '../program/expression';
import { compile, type State } from './compile';

/** The number sign × e^log, which may lie far outside double precision. */
export interface Logarithm {
  sign: number;
  log: number;
}

export function logarithm(value: number): Logarithm {
  return { sign: Math.sign(value), log: Math.log(Math.abs(value)) };
}

export function addLogarithms(a: Logarithm, b: Logarithm): Logarithm {
  const [large, small] = a.log > b.log ? [a, b] : [b, a];
  if (small.sign === 0) return large;
  const ratio = large.sign * small.sign * Math.exp(small.log - large.log);
  return ratio === -1 ? logarithm(0) : { sign: large.sign, log: large.log + Math.log1p(ratio) };
}

function negated({ sign, log }: Logarithm): Logarithm {
  return { sign: -sign, log };
}

/** `plain` is the second operand as a number. */
const OPERATIONS: Record<string, (a: Logarithm, b: Logarithm, plain: number) => Logarithm> = {
  '+': addLogarithms,
  '-': (a, b) => addLogarithms(a, negated(b)),
  '*': (a, b) => ({ sign: a.sign * b.sign, log: a.log + b.log }),
  '/': (a, b) => ({ sign: a.sign / b.sign, log: a.log - b.log }),
  min: (a, b) => (addLogarithms(a, negated(b)).sign < 0 ? a : b),
  max: (a, b) => (addLogarithms(a, negated(b)).sign > 0 ? a : b),
  pow: (a, _, plain) => (plain === 0 ? logarithm(1) : { sign: a.sign ** plain, log: a.log * plain }),
  log: (a, b) => logarithm(a.log / b.log),
};

/** Like `compile`, but what overflows or underflows is worked out again through logarithms. */
export function compileLogarithm(expression: Expression): (state: State) => Logarithm {
  const evaluate = compile(expression);
  if (expression.kind !== 'apply') return (state) => logarithm(evaluate(state));
  const { operators, operands } = expression;
  const [operator] = operators;
  const compiled = lazy(() => ({ parts: operands.map(compileLogarithm), plain: operands.map(compile) }));
  return (state) => {
    const value = evaluate(state);
    if (Number.isFinite(value) && Math.abs(value) > 1e-300) return logarithm(value);
    const { parts, plain } = compiled();
    if (operator === '?') return parts[plain[0](state) ? 1 : 2](state);
    if (operator === '-' && parts.length === 1) return negated(parts[0](state));
    // Rounding leaves a huge number as it is.
    if (parts.length === 1 && value !== 0) return parts[0](state);
    if (!operators.every((each) => each in OPERATIONS)) return logarithm(value);
    return parts.map((part) => part(state)).reduce((a, b, i) => OPERATIONS[operators[i - 1]](a, b, plain[i](state)));
  };
}
