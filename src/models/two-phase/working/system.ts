import { calc, named, type Sheet, type Term } from '#framework/working';
import { serviceOf, type TwoPhaseParams } from '../parameters';

/** The parameters, as later formulas use them. */
export type Rates = Record<'lambda' | 'beta' | 'mu' | 'rho', Term>;

export function writeSystem(sheet: Sheet, params: TwoPhaseParams): Rates {
  sheet.step('The system', 'The state $(i, j)$ counts the tasks in the batch queue and in the individual queue.');
  const lambda = sheet.given('\\lambda', params.lambda, { dimension: 'rate' });
  const beta = sheet.given('\\beta', params.beta, { dimension: 'rate' });
  const mu = sheet.given('\\mu', params.mu, { dimension: 'rate' });
  if (params.policy === 'probabilistic') sheet.given('p', params.p);
  else if (params.servers !== 'inf') sheet.given('c', params.servers);
  return { lambda, beta, mu, rho: sheet.let('\\rho', calc`${lambda} / ${mu}`) };
}

export function writeLimit(sheet: Sheet, params: TwoPhaseParams, { beta, mu }: Rates): void {
  const { c, p: probability } = serviceOf(params);
  const about = { measure: 'loadLimit' };
  if (c === Infinity) {
    sheet.say('Every task gets a server of its own, so the system is stable at any load.');
  } else if (probability === 1) {
    sheet.step(
      'Stability',
      'As the queues grow so do the batches, and batch services take an ever smaller fraction of the time. So ' +
        'only the individual servers limit the offered load $\\rho$, which must stay below their number.',
    );
    sheet.let('\\rho_{\\max}', calc`${named('c', c)}`, about);
  } else {
    sheet.step(
      'Stability',
      'Let $g = (1-p)\\beta/\\mu$. While $j$ is large, the batch queue is empty for a fraction $g/(\\rho + g)$ ' +
        'of the time. Tasks depart at rate $\\mu$ while it is empty, and at rate $p\\mu$ otherwise. The mean ' +
        'departure rate exceeds $\\lambda$ when $\\rho(\\rho + g) < g + p\\rho$.',
    );
    const p = named('p', probability);
    const g = sheet.let('g', calc`(1 - ${p}) * ${beta} / ${mu}`);
    const root = calc`sqrt((${g} - ${p}) ^ 2 + 4 * ${g})`;
    // Each form of the root cancels where the other does not.
    const limit = g.value > probability ? calc`2 * ${g} / (${g} - ${p} + ${root})` : calc`(${p} - ${g} + ${root}) / 2`;
    sheet.let('\\rho_{\\max}', limit, about);
  }
}

/** Returns the mean response time. */
export function writeLittle(sheet: Sheet, { lambda }: Rates, batch: Term, individual: Term): Term {
  sheet.step('Mean response time', 'Add the mean numbers in the two phases, and apply Little’s law.');
  const N = sheet.result('7', () => sheet.let('\\bar{N}', calc`${batch} + ${individual}`, { measure: 'meanJobs' }));
  return sheet.result('response-time', () =>
    sheet.let('\\bar{T}', calc`${N} / ${lambda}`, { measure: 'meanResponseTime', dimension: 'time' }),
  );
}
