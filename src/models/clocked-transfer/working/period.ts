import { calc, named, type Sheet, sumOf, type Term } from '#framework/working';
import { poissonTails } from '#math/poisson';
import type { ClockedParams } from '../parameters';
import { stablePeriods } from '../solver/stability';

/** The parameters, as later formulas use them. `a` and `d` are the means of G and D. */
export type Period = Record<'lambda' | 'mu' | 'T' | 'overhead' | 'N' | 'a' | 'd', Term>;

const TIME = { dimension: 'time' } as const;

export function writePeriod(sheet: Sheet, params: ClockedParams): Period {
  sheet.step(
    'One period',
    'A period brings a Poisson number $G$ of events, of mean $a$. After the overhead, it has time for a Poisson ' +
      'number $D$ of services, of mean $d$. The primary system holds $N$ events.',
  );
  const lambda = sheet.given('\\lambda', params.lambda, { dimension: 'rate' });
  const mu = sheet.given('\\mu', params.mu, { dimension: 'rate' });
  const T = sheet.given('T', params.period, TIME);
  const overhead = sheet.given('T_{OH}', params.overhead, TIME);
  const S = sheet.given('S', params.buffer);
  const active = calc`${T} - ${overhead}`;
  const a = sheet.let('a', calc`${lambda} * ${T}`);
  const d = sheet.let('d', active.value >= 0 ? calc`${mu} * ${active}` : calc`${mu} * max(${active}, 0)`);
  return { lambda, mu, T, overhead, a, d, N: sheet.let('N', calc`${S} + 1`) };
}

export function writeStability(sheet: Sheet, params: ClockedParams, { lambda, mu, T, overhead, N, d }: Period): void {
  sheet.step(
    'Stability',
    'A primary system that starts a period full clears $M = \\min(D, N)$ events in it. The system is stable exactly ' +
      'when $a < E[M]$, which is $\\rho < \\rho_{\\max}$.',
  );
  const tails = Array.from(poissonTails(d.value, N.value + 1).subarray(1), (tail) => named('P(D \\ge k)', tail));
  const cleared = sheet.let('E[M]', sumOf('_{k=1}^{N}', tails));
  const rho = sheet.let('\\rho', calc`${lambda} / ${mu}`);
  sheet.let('\\rho_{\\max}', calc`${cleared} / (${mu} * ${T})`, { measure: 'maxLoad' });
  if (rho.value >= 1) return;

  sheet.say('The paper asks only that $a < d$ and $a < N$, which bounds the period from both sides.');
  sheet.let('T_{MIN}', calc`${overhead} / (1 - ${rho})`, { ...TIME, tag: 'Eq. 3.1' });
  sheet.let('T_{MAX}', calc`${N} / ${lambda}`, { ...TIME, tag: 'Eq. 3.2' });
  const periods = stablePeriods(params);
  if (!periods) return;
  sheet.say('The true limits are the two roots of $a = E[M]$. They never lie outside the paper’s.');
  sheet.given('T_{\\min}', periods.min, { ...TIME, measure: 'minPeriod' });
  sheet.given('T_{\\max}', periods.max, { ...TIME, measure: 'maxPeriod' });
}
