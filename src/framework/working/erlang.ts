import { erlangB } from '#math/erlang';
import { wholeNumbers } from '#math/grid';
import { calc, sumOf } from './calc';
import type { Sheet } from './sheet';
import { named, type Term } from './term';

type About = Parameters<Sheet['let']>[2];

/** The textbook's powers and factorials are written out while a calculator could hold them. */
function fitsCalculator(c: Term, a: Term): boolean {
  return c.value <= 69 && Math.abs(c.value * Math.log10(a.value)) < 99;
}

function poissonSum(a: Term, last: number, upTo: string): Term {
  const terms = wholeNumbers(0, last).map((index) => named('n', index));
  return sumOf(
    `_{n=0}^{${upTo}}`,
    terms.map((n) => calc`${a}^${n} / ${n}!`),
  );
}

/** Writes Erlang's loss formula for `c` servers at the offered load `a`, and returns B. */
export function writeErlangB(sheet: Sheet, c: Term, a: Term, about?: About): Term {
  const [servers, offered] = [c.symbols.tex, a.symbols.tex];
  if (fitsCalculator(c, a)) {
    return sheet.let('B', calc`(${a}^${c} / ${c}!) / ${poissonSum(a, c.value, servers)}`, about);
  }
  sheet.say(
    `The factorials would overflow, so we compute the Erlang B probability $B = B_{${servers}}$ by its recursion, one server at a time.`,
  );
  sheet.tex(`B_0 = 1, \\qquad B_n = \\frac{${offered} B_{n-1}}{n + ${offered} B_{n-1}}`);
  return sheet.given('B', erlangB(c.value, a.value), about);
}

/** Writes Erlang's delay formula at the utilization `rho` = a/c, below 1, and returns C. */
export function writeErlangC(
  sheet: Sheet,
  { c, a, rho }: Record<'c' | 'a' | 'rho', Term>,
  about: { empty?: About; waits?: About } = {},
): Term {
  if (!fitsCalculator(c, a)) {
    const B = writeErlangB(sheet, c, a);
    return sheet.let('C', calc`${B} / (1 - ${rho} + ${rho} * ${B})`, about.waits);
  }
  const allBusy = calc`${a}^${c} / (${c}! * (1 - ${rho}))`;
  const p0 = sheet.let(
    'P_0',
    calc`1 / (${poissonSum(a, c.value - 1, `${c.symbols.tex}-1`)} + ${allBusy})`,
    about.empty,
  );
  return sheet.let('C', calc`${allBusy} * ${p0}`, about.waits);
}
