import { type Applied, BINARY, COMPARISONS, type Expression, UNARY } from '../program/expression';
import type { State } from '../system/compile';

/** The states in which one variable is `stride` × k above its value in `state`, for k = 0, 1, 2, … */
export interface Ray {
  state: State;
  variable: number;
  stride: number;
}

/** An expression equals this polynomial in k for all k ≥ `from`. The coefficients start at the constant term. */
export interface Eventual {
  terms: number[];
  from: number;
}

const MAX_DEGREE = 8;
const MAX_PERIOD = 200;

function polynomial(terms: number[], from: number): Eventual | null {
  while (terms.length > 1 && terms.at(-1) === 0) terms.pop();
  return terms.length <= MAX_DEGREE + 1 && terms.every(Number.isFinite) ? { terms, from } : null;
}

function added(a: Eventual, b: Eventual, sign: number): Eventual | null {
  const length = Math.max(a.terms.length, b.terms.length);
  return polynomial(
    Array.from({ length }, (_, i) => (a.terms[i] ?? 0) + sign * (b.terms[i] ?? 0)),
    Math.max(a.from, b.from),
  );
}

function multiplied(a: Eventual, b: Eventual): Eventual | null {
  const terms = Array<number>(a.terms.length + b.terms.length - 1).fill(0);
  for (const [i, x] of a.terms.entries()) for (const [j, y] of b.terms.entries()) terms[i + j] += x * y;
  return polynomial(terms, Math.max(a.from, b.from));
}

/** Past its last root, a difference has the sign of its leading term. */
function compared(operator: string, a: Eventual, b: Eventual): Eventual | null {
  const difference = added(a, b, -1);
  if (!difference) return null;
  const { terms, from } = difference;
  const degree = terms.length - 1;
  const leading = terms[degree];
  const holds = BINARY[operator](leading, 0);
  // No positive root lies past twice the largest of these (Kioustelidis). A line's root is known exactly.
  const bounds = terms
    .slice(0, -1)
    .map((term, i) => (term / leading > 0 ? -1 : (-term / leading) ** (1 / (degree - i))));
  const root = Math.max(-1, ...bounds) * (degree > 1 ? 2 : 1);
  const atRootToo =
    degree === 1 && terms.every(Number.isInteger) && Number.isInteger(root) && BINARY[operator](0, 0) === holds;
  return { terms: [holds], from: Math.max(from, atRootToo ? root : Math.floor(root * (1 + 1e-9)) + 1) };
}

function combined(operator: string, a: Eventual, b: Eventual): Eventual | null {
  const from = Math.max(a.from, b.from);
  const [x, ...rising] = a.terms;
  const y = b.terms.length === 1 ? b.terms[0] : null;
  if (rising.length === 0 && y !== null) return polynomial([BINARY[operator](x, y)], from);
  if (operator === '+' || operator === '-') return added(a, b, operator === '+' ? 1 : -1);
  if (operator === '*') return multiplied(a, b);
  if (COMPARISONS.includes(operator)) return compared(operator, a, b);
  if (operator === 'min' || operator === 'max') {
    const first = compared(operator === 'min' ? '<=' : '>=', a, b);
    const second = compared(operator === 'min' ? '>=' : '<=', a, b);
    if (!first || !second) return null;
    return first.terms[0] ? { terms: a.terms, from: first.from } : { terms: b.terms, from: second.from };
  }
  if (y === null) return null;
  if (operator === '/')
    return polynomial(
      a.terms.map((term) => term / y),
      from,
    );
  if (operator === 'mod') return rising.every((term) => term % y === 0) ? polynomial([BINARY.mod(x, y)], from) : null;
  if (operator !== 'pow' || !Number.isInteger(y) || y < 0 || y > MAX_DEGREE) return null;
  let power: Eventual | null = { terms: [1], from };
  for (let i = 0; i < y && power; i++) power = multiplied(power, a);
  return power;
}

function ofApplied({ operators, operands }: Applied, ray: Ray): Eventual | null {
  const [operator] = operators;
  if (operator === '?') {
    const condition = eventual(operands[0], ray);
    const branch = condition && eventual(operands[condition.terms[0] ? 1 : 2], ray);
    return condition && branch && { terms: branch.terms, from: Math.max(condition.from, branch.from) };
  }
  const parts = operands.map((operand) => eventual(operand, ray));
  if (operator === '&' || operator === '|') {
    const decisive = parts.filter((part): part is Eventual => part?.terms[0] === Number(operator === '|'));
    if (decisive.length > 0) return decisive.reduce((best, part) => (part.from < best.from ? part : best));
  }
  const [first] = parts;
  if (parts.length > 1 || !first) return parts.reduce((a, b, i) => a && b && combined(operators[i - 1], a, b));
  const [constant, ...rising] = first.terms;
  if (operator === '-') return polynomial(first.terms.map(UNARY['-']), first.from);
  return rising.every(Number.isInteger) ? polynomial([UNARY[operator](constant), ...rising], first.from) : null;
}

/** Evaluates a folded expression symbolically, far along a ray. Null if it cannot be shown to be a polynomial there. */
export function eventual(expression: Expression, ray: Ray): Eventual | null {
  if (expression.kind === 'apply') return ofApplied(expression, ray);
  if (expression.kind === 'number') return polynomial([expression.value], 0);
  const value = ray.state[expression.index];
  return { terms: expression.index === ray.variable ? [value, ray.stride] : [value], from: 0 };
}

/** The period in the variable of every `mod` and rounded division in the expressions. */
export function periodOf(expressions: Expression[], variable: number): number {
  let period = 1;
  /** Whether it reads the variable. */
  const visit = (expression: Expression, rounded: boolean): boolean => {
    if (expression.kind !== 'apply') return expression.kind === 'variable' && expression.index === variable;
    const { operators, operands } = expression;
    const inside = rounded || ['floor', 'ceil', 'round'].includes(operators[0]);
    const reads = operands.map((operand) => visit(operand, inside)).includes(true);
    for (const [i, operand] of operands.entries()) {
      const divides = operators[i - 1] === 'mod' || (rounded && operators[i - 1] === '/');
      if (!reads || !divides || operand.kind !== 'number' || !Number.isInteger(operand.value) || operand.value < 1)
        continue;
      let multiple = period;
      while (multiple % operand.value !== 0 && multiple < MAX_PERIOD) multiple += period;
      if (multiple % operand.value === 0) period = multiple;
    }
    return reads;
  };
  for (const expression of expressions) visit(expression, false);
  return period;
}
