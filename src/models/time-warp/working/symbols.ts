import { calc, named, RATE, type Sheet, type Term, texNumber } from '#framework/working';
import type { Pair } from '../parameters';

/** Below this, a difference from 1 would have too few digits. */
export const CANCELS = 1e-6;

export type Symbols = Record<'lambda1' | 'lambda2' | 'q1' | 'q2' | 'a' | 'aBar', Term>;

/** The states in which one process leads. The paper writes each equation once for either side. */
export interface Side {
  /** Of the lead: "" where process 1 leads, and "-" where process 2 does. */
  sign: string;
  /** The letters of its z-transform, and of that transform's poles. */
  transform: string;
  pole: string;
  /** The relative speeds of the leader and of the other process. */
  own: Term;
  other: Term;
  /** The probability that the lagging process sends, and its complement. */
  q: Term;
  qBar: Term;
  equations: Record<'transform' | 'solved' | 'roots' | 'first', string>;
}

export function writeGivens(sheet: Sheet, pair: Pair): Symbols {
  sheet.step(
    'The processes',
    'Process $i$ takes steps at rate $\\lambda_i$, and each step sends a message with probability $q_i$. The relative speed is $a$. Write $\\bar a = 1 - a$ and $\\bar q_i = 1 - q_i$.',
  );
  const lambda1 = sheet.given('\\lambda_1', pair.lambda1, RATE);
  const lambda2 = sheet.given('\\lambda_2', pair.lambda2, RATE);
  const [q1, q2] = [sheet.given('q_1', pair.q1), sheet.given('q_2', pair.q2)];
  const a = sheet.result('4.6', () => sheet.let('a', calc`${lambda1} / (${lambda1} + ${lambda2})`));
  const aBar = sheet.let('\\bar a', calc`${lambda2} / (${lambda1} + ${lambda2})`);
  return { lambda1, lambda2, q1, q2, a, aBar };
}

export function sidesOf({ a, aBar, q1, q2 }: Symbols): Side[] {
  return [
    {
      sign: '',
      transform: 'R',
      pole: 'r',
      own: a,
      other: aBar,
      q: q2,
      qBar: named('\\bar q_2', 1 - q2.value),
      equations: { transform: '4.4', solved: '4.7', roots: '4.9', first: '4.11' },
    },
    {
      sign: '-',
      transform: 'Q',
      pole: 's',
      own: aBar,
      other: a,
      q: q1,
      qBar: named('\\bar q_1', 1 - q1.value),
      equations: { transform: '4.5', solved: '4.8', roots: '4.10', first: '4.12' },
    },
  ];
}

/** A formula with unknowns in it. `of` writes each known quantity in it: first in symbols, and then as a number. */
export function bothWays(formula: (of: (term: Term) => string) => string): [symbols: string, numbers: string] {
  return [formula(({ symbols }) => symbols.tex), formula(({ value }) => texNumber(value))];
}

/** Displayed lines, aligned at their "&". */
export function aligned(...lines: string[]): string {
  return `\\begin{aligned} ${lines.join(' \\\\[0.4em] ')} \\end{aligned}`;
}
