import { calc, type Sheet, type Term } from '#framework/working';
import { CANCELS, type Side, type Symbols } from './symbols';

/** A side with the root of its quadratic that is above 1, r₂ or s₂. */
export interface SolvedSide extends Side {
  root: Term;
  /** The root less 1. */
  excess: Term;
}

export function radicalOf({ a, aBar }: Symbols, q: Term): Term {
  return calc`sqrt((1 - 2 * ${a})^2 + 4 * ${a} * ${aBar} * ${q})`;
}

/** Writes r₁ or s₁. */
export function writeSmallerRoot(sheet: Sheet, symbols: Symbols, side: Side): Term {
  const { pole, own, other, q, qBar, equations } = side;
  const radical = radicalOf(symbols, q);
  const root =
    1 - radical.value > CANCELS
      ? calc`(1 - ${radical}) / (2 * ${own})`
      : calc`2 * ${other} * ${qBar} / (1 + ${radical})`;
  return sheet.result(equations.roots, () => sheet.let(`${pole}_1`, root));
}

export function writeLargerRoot(sheet: Sheet, symbols: Symbols, side: Side): SolvedSide {
  const { pole, own, other, q, equations } = side;
  const radical = radicalOf(symbols, q);
  const root = sheet.result(equations.roots, () =>
    sheet.result(`${pole}2`, () => sheet.let(`${pole}_2`, calc`(1 + ${radical}) / (2 * ${own})`)),
  );
  if (root.value - 1 > CANCELS) return { ...side, root, excess: calc`${root} - 1` };
  const excess =
    own.value > other.value
      ? calc`2 * ${other} * ${q} / (${radical} + ${own} - ${other})`
      : calc`(${other} - ${own} + ${radical}) / (2 * ${own})`;
  return { ...side, root, excess: sheet.let(`(${pole}_2 - 1)`, excess, { tag: 'without the subtraction' }) };
}
