import { calc, RATE, type Sheet, type Term } from '#framework/working';
import type { SolvedSide } from './roots';
import { CANCELS, type Symbols } from './symbols';

/** Writes p₀, which it returns, and the mean separation. */
export function writeDistribution(sheet: Sheet, sides: SolvedSide[]): Term {
  const [{ root: r, excess: x }, { root: s, excess: y }] = sides;
  sheet.step(
    'The stationary distribution',
    'The two geometric sides and $p_0$ must sum to 1. The mean separation $\\bar K$ is the mean of $|D|$.',
  );
  const denominator = r.value * s.value - 1 > CANCELS ? calc`${r} * ${s} - 1` : calc`${x} * ${y} + ${x} + ${y}`;
  const p0 = sheet.result('4.14', () =>
    sheet.let('p_0', calc`${x} * ${y} / ${denominator}`, { measure: 'levelProbability' }),
  );
  sheet.result('4.17', () =>
    sheet.let('\\bar K', calc`${p0} * (${r} / ${x}^2 + ${s} / ${y}^2)`, { measure: 'meanSeparation' }),
  );
  return p0;
}

export function writeSpeedup(sheet: Sheet, symbols: Symbols, sides: SolvedSide[], p0: Term): void {
  const { lambda1, lambda2, q1, q2, a, aBar } = symbols;
  const [{ root: r, excess: x }, { root: s, excess: y }] = sides;
  sheet.step(
    'The speedup',
    'A message from a process that was $k$ steps behind undoes $k - 1$ steps. A fraction $\\ell$ of all steps is lost in this way, and the speedup is $2(1 - \\ell)$.',
  );
  const rollbacks = calc`${p0} * (${lambda2} * ${q2} / (${r} * ${x}) + ${lambda1} * ${q1} / (${s} * ${y}))`;
  sheet.let('\\text{rollback rate}', rollbacks, { ...RATE, measure: 'rollbackRate' });
  const [first, second] = [calc`${aBar} * ${q2} * ${p0} / ${x}^2`, calc`${a} * ${q1} * ${p0} / ${y}^2`];
  const lost = sheet.let('\\ell', calc`${first} + ${second}`, { measure: 'lostWork' });
  sheet.result('4.18', () =>
    1 - lost.value > 1e3 * CANCELS
      ? sheet.let('S', calc`2 * (1 - ${first} - ${second})`, { measure: 'speedup' })
      : sheet.let('S', calc`4 * ${p0} * (${aBar} / ${x} + ${a} / ${y})`, {
          measure: 'speedup',
          tag: 'Eq. 4.18, without its subtraction',
        }),
  );
}
