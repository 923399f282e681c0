import { abridged, texNumber } from '#framework/working';
import type { Context } from './context';
import type { Listing } from './listing';

const MAX_TERMS = 6;
const MAX_EQUATIONS = 8;
const FULL_DIGITS = 9;

/** A short decimal is written in full, since equations with 1.00001 rounded to 1 may have no solution. */
export function coefficient(value: number): string {
  const isShort = Number(value.toPrecision(FULL_DIGITS)) === Number(value.toPrecision(14));
  return texNumber(value, isShort ? FULL_DIGITS : undefined);
}

export function multiple(factor: string, symbol: string): string {
  return factor === '1' ? symbol : `${factor}\\,${symbol}`;
}

/** A sum in TeX, abridged if it is long. */
export function added(terms: string[]): string {
  const shown = abridged(terms.length, MAX_TERMS).map((k) => (k === null ? '\\cdots' : terms[k]));
  return shown.join(' + ') || '0';
}

/** An equation for each of `count` states, tagged with the state's name. A long list is abridged. */
export function writeEquations(
  { sheet, nameOf }: Context,
  { space }: Listing,
  count: number,
  at: (position: number) => number,
  equation: (state: number) => string,
): void {
  for (const position of abridged(count, MAX_EQUATIONS)) {
    if (position === null) sheet.tex('\\vdots');
    else sheet.tex(equation(at(position)), nameOf(space.stateAt(at(position))));
  }
}
