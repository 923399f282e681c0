import { calc, named, type Sheet, sumOf, type Term, TIME, texNumber } from '#framework/working';
import { poissonTails } from '#math/poisson';
import type { ClockedParams } from '../parameters';
import { meanPotentialServices, stablePeriods } from '../solver/stability';

const tex = String.raw;

/** The parameters, as later formulas use them. `active` is T_S. */
export type Period = Record<'lambda' | 'mu' | 'T' | 'overhead' | 'active' | 'N' | 'rho', Term>;

export function writePeriod(sheet: Sheet, params: ClockedParams): Period {
  sheet.step(
    'One clock period',
    'A period consists of the overhead and the active service period $T_S$. The primary system holds $N$ events, ' +
      tex`and $\rho$ is the traffic intensity.`,
  );
  return sheet.result('parameters', () => {
    const lambda = sheet.given(tex`\lambda`, params.lambda, { dimension: 'rate' });
    const mu = sheet.given(tex`\mu`, params.mu, { dimension: 'rate' });
    const T = sheet.given('T', params.period, TIME);
    const overhead = sheet.given('T_{OH}', params.overhead, TIME);
    const S = sheet.given('S', params.buffer);
    const rest = calc`${T} - ${overhead}`;
    const active = sheet.let('T_S', rest.value >= 0 ? rest : calc`max(${rest}, 0)`, TIME);
    const N = sheet.let('N', calc`${S} + 1`);
    return { lambda, mu, T, overhead, active, N, rho: sheet.let(tex`\rho`, calc`${lambda} / ${mu}`) };
  });
}

/** "low < T < high" in symbols and in numbers, with each sign that fails struck through. */
function between(...terms: [Term, Term, Term]): string {
  const inNumbers = terms.map(
    ({ value }, i) => `${i === 0 ? '' : terms[i - 1].value < value ? '<' : tex`\nless`} ${texNumber(value, 5)}`,
  );
  return tex`${terms.map(({ symbols }) => symbols.tex).join(' < ')}: \quad ${inNumbers.join(' ')}`;
}

export function writeStability(sheet: Sheet, params: ClockedParams, period: Period): void {
  const { lambda, mu, T, overhead, N, rho } = period;
  sheet.step(
    'Stability',
    tex`A period has time for a Poisson number $D$ of services, with mean $\mu T_S$. So a primary system that starts ` +
      tex`the period full serves $M = \min(D, N)$ events. The system is stable exactly when $\lambda T < E[M]$, ` +
      tex`that is, when $\rho < \rho_{\max}$.`,
  );
  sheet.result('exact-stability', () => {
    const tails = poissonTails(meanPotentialServices(params), N.value + 1).subarray(1);
    const terms = Array.from(tails, (tail) => named(tex`P(D \ge k)`, tail));
    const served = sheet.let('E[M]', sumOf('_{k=1}^{N}', terms));
    sheet.let(tex`\rho_{\max}`, calc`${served} / (${mu} * ${T})`, { measure: 'maxLoad' });
  });
  if (rho.value >= 1) return;

  sheet.say(
    tex`The paper asks only that $\lambda T < \mu T_S$ and $\lambda T < N$, which bounds the period from both sides.`,
  );
  const shortest = sheet.result('3.1', () => sheet.let('T_{MIN}', calc`${overhead} / (1 - ${rho})`, TIME));
  const longest = sheet.result('3.2', () => sheet.let('T_{MAX}', calc`${N} / ${lambda}`, TIME));
  sheet.result('3.3', () => sheet.tex(between(shortest, T, longest)));
  const periods = stablePeriods(params);
  if (periods)
    sheet.say(tex`The exact limits are the two roots of $\lambda T = E[M]$. They never lie outside the paper’s.`);
  sheet.result('stable-periods', () => {
    if (!periods) return sheet.say(tex`$\lambda T \ge E[M]$ for every period.`);
    sheet.given('T_{low}', periods.min, { ...TIME, measure: 'minPeriod' });
    sheet.given('T_{high}', periods.max, { ...TIME, measure: 'maxPeriod' });
  });
}
