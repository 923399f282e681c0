import { Binding, bracketed, type Operation, type Written } from './term';

const loose = (tex: string): Written => ({ tex, binding: Binding.sum });

/** Symbols are juxtaposed. A dot is written only where two numbers, a fraction or whole words would otherwise run together. */
function product([a, b]: Written[], inNumbers: boolean): Written {
  const [left, right] = [bracketed(a, Binding.product), bracketed(b, Binding.product)];
  const dot = inNumbers ? !right.startsWith('\\left(') : /^(\d|\\frac)/.test(right) || /\\mathit/.test(left + right);
  return { tex: `${left} ${dot ? '\\cdot' : '\\,'} ${right}`, binding: Binding.product };
}

function factorial(n: number): number {
  let value = Number.isInteger(n) && n >= 0 ? 1 : Number.NaN;
  for (let k = 2; k <= n && value < Infinity; k++) value *= k;
  return value;
}

function call(compute: Operation['compute'], write: (inside: string) => string, binding = Binding.atom): Operation {
  return { compute, write: (operands) => ({ tex: write(operands.map(({ tex }) => tex).join(',\\ ')), binding }) };
}

export const OPERATORS: Record<string, Operation> = {
  '+': {
    compute: ([a, b]) => a + b,
    write: ([a, b]) => loose(`${a.tex} + ${b.tex.startsWith('-') ? bracketed(b, Binding.product) : b.tex}`),
  },
  '-': { compute: ([a, b]) => a - b, write: ([a, b]) => loose(`${a.tex} - ${bracketed(b, Binding.product)}`) },
  '*': { compute: ([a, b]) => a * b, write: product },
  '/': {
    compute: ([a, b]) => a / b,
    write: ([a, b]) => ({ tex: `\\frac{${a.tex}}{${b.tex}}`, binding: Binding.fraction }),
  },
  '^': {
    compute: ([a, b]) => a ** b,
    write: ([a, b]) => ({ tex: `${bracketed(a, Binding.atom)}^{${b.tex}}`, binding: Binding.power }),
  },
  '!': {
    compute: ([n]) => factorial(n),
    write: ([n]) => ({ tex: `${bracketed(n, Binding.atom)}!`, binding: Binding.power }),
  },
  negate: { compute: ([a]) => -a, write: ([a]) => loose(`-${bracketed(a, Binding.product)}`) },
};

export const FUNCTIONS: Record<string, Operation> = {
  sqrt: call(
    ([x]) => Math.sqrt(x),
    (x) => `\\sqrt{${x}}`,
  ),
  exp: call(
    ([x]) => Math.exp(x),
    (x) => `e^{${x}}`,
    Binding.power,
  ),
  ln: call(
    ([x]) => Math.log(x),
    (x) => `\\ln\\left(${x}\\right)`,
    Binding.power,
  ),
  abs: call(
    ([x]) => Math.abs(x),
    (x) => `\\left|${x}\\right|`,
  ),
  floor: call(
    ([x]) => Math.floor(x),
    (x) => `\\left\\lfloor ${x}\\right\\rfloor`,
  ),
  ceil: call(
    ([x]) => Math.ceil(x),
    (x) => `\\left\\lceil ${x}\\right\\rceil`,
  ),
  min: call(
    (xs) => Math.min(...xs),
    (xs) => `\\min\\left(${xs}\\right)`,
    Binding.power,
  ),
  max: call(
    (xs) => Math.max(...xs),
    (xs) => `\\max\\left(${xs}\\right)`,
    Binding.power,
  ),
};
