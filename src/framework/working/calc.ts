import { sum } from '#math/grid';
import { FUNCTIONS, OPERATORS } from './operations';
import { applied, Binding, bracketed, constant, type Term } from './term';

type Token = string | Term;

function single(terms: Term[]): Term {
  if (terms.length > 1) throw new Error('A formula has a comma too many.');
  return terms[0];
}

/** Takes one expression off the front of `tokens`. */
function parse(tokens: Token[]): Term {
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0] as string) ? (tokens.shift() as string) : undefined;

  const chain = (signs: string[], operand: () => Term): Term => {
    let left = operand();
    for (let sign = take(...signs); sign; sign = take(...signs)) left = applied(OPERATORS[sign], [left, operand()]);
    return left;
  };
  const inBrackets = (): Term[] => {
    const terms = [parse(tokens)];
    while (take(',')) terms.push(parse(tokens));
    if (!take(')')) throw new Error('A formula lacks a closing bracket.');
    return terms;
  };
  const atom = (): Term => {
    const token = tokens.shift();
    if (typeof token === 'object') return token;
    if (token === '(') return single(inBrackets());
    if (token && Object.hasOwn(FUNCTIONS, token) && take('('))
      return applied(FUNCTIONS[token], token === 'min' || token === 'max' ? inBrackets() : [single(inBrackets())]);
    if (Number.isNaN(Number(token))) throw new Error(`A formula cannot have ${token} here.`);
    return constant(Number(token));
  };
  const factor = (): Term => {
    if (take('-')) return applied(OPERATORS.negate, [factor()]);
    const plain = atom();
    const base = take('!') ? applied(OPERATORS['!'], [plain]) : plain;
    return take('^') ? applied(OPERATORS['^'], [base, factor()]) : base;
  };
  return chain(['+', '-'], () => chain(['*', '/'], factor));
}

/** Throws unless the tokens are one whole expression. */
export function termOf(tokens: Token[]): Term {
  const term = parse(tokens);
  if (tokens.length > 0) throw new Error('A formula lacks an operator.');
  return term;
}

/** A formula, as calc`${rho} / (1 - ${rho})`. It knows + - * / ^ ! and sqrt, exp, ln, abs, floor, ceil, min and max. */
export function calc(texts: TemplateStringsArray, ...operands: (Term | number)[]): Term {
  const tokens = texts.flatMap((text, i): Token[] => [
    ...(text.match(/[\d.]+|[a-z]+|\S/g) ?? []),
    ...operands.slice(i, i + 1).map((operand) => (typeof operand === 'number' ? constant(operand) : operand)),
  ]);
  return termOf(tokens);
}

/** The terms added up, each written out. */
export function total(terms: Term[]): Term {
  return terms.reduce((all, term) => calc`${all} + ${term}`);
}

/** The terms multiplied, each written out. */
export function product(terms: Term[]): Term {
  return terms.reduce((all, term) => calc`${all} * ${term}`);
}

const MAX_TERMS_SHOWN = 4;

/**
 * A sum of terms that are written alike in symbols, as with `named('n', n)` for the index. `limits` is TeX: "_{n=0}^{c-1}".
 * In numbers, a long one shows its first two terms and its last.
 */
export function sumOf(limits: string, terms: Term[]): Term {
  if (terms.length === 0) return constant(0);
  const abridged = terms.length > MAX_TERMS_SHOWN;
  const value = sum(terms.map((term) => term.value));
  return {
    value,
    symbols: { tex: `\\sum${limits} ${bracketed(terms[0].symbols, Binding.product)}`, binding: Binding.sum },
    numbers(digits) {
      if (terms.length === 1) return terms[0].numbers(digits);
      const write = (term: Term): string => bracketed(term.numbers(digits), Binding.product);
      const shown = abridged
        ? [write(terms[0]), write(terms[1]), '\\cdots', write(terms[terms.length - 1])]
        : terms.map(write);
      return { tex: shown.join(' + '), binding: Binding.sum };
    },
    asShown: (digits) => (abridged ? value : sum(terms.map((term) => term.asShown(digits)))),
  };
}
