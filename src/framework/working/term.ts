import { brief } from '../format';

/** Operator precedence, which decides where brackets go. */
export const Binding = { sum: 0, product: 1, fraction: 2, power: 3, atom: 4 };

export interface Written {
  tex: string;
  binding: number;
}

/** A value together with its TeX, so that the formula shown is the one computed. */
export interface Term {
  value: number;
  symbols: Written;
  /** With this many significant figures to each number. */
  numbers(digits: number): Written;
  /** What a reader gets who works it out from those rounded numbers. */
  asShown(digits: number): number;
}

export const USUAL_DIGITS = 4;

export function texNumber(value: number, digits = USUAL_DIGITS): string {
  if (Math.abs(value) === Infinity) return value > 0 ? '\\infty' : '-\\infty';
  const [mantissa, exponent] = brief(value, digits).split('e');
  if (exponent === undefined) return mantissa;
  return `${mantissa === '1' ? '' : `${mantissa} \\times `}10^{${exponent}}`;
}

function written(value: number, digits: number): Written {
  const tex = texNumber(value, digits);
  if (value < 0) return { tex, binding: Binding.sum };
  return { tex, binding: tex.includes('^') ? Binding.product : Binding.atom };
}

/** A number with a symbol, which gets no line of its own. */
export function named(symbol: string, value: number): Term {
  return {
    value,
    symbols: { tex: symbol, binding: symbol.includes('^') ? Binding.power : Binding.atom },
    numbers: (digits) => written(value, digits),
    asShown: (digits) => Number(brief(value, digits)),
  };
}

export function constant(value: number): Term {
  return { ...named('', value), symbols: written(value, USUAL_DIGITS) };
}

export function bracketed({ tex, binding }: Written, least: number): string {
  return binding < least ? `\\left(${tex}\\right)` : tex;
}

export interface Operation {
  compute(operands: number[]): number;
  write(operands: Written[], inNumbers: boolean): Written;
}

export function applied({ compute, write }: Operation, operands: Term[]): Term {
  return {
    value: compute(operands.map(({ value }) => value)),
    symbols: write(
      operands.map(({ symbols }) => symbols),
      false,
    ),
    numbers: (digits) =>
      write(
        operands.map((term) => term.numbers(digits)),
        true,
      ),
    asShown: (digits) => compute(operands.map((term) => term.asShown(digits))),
  };
}
