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
      'As the queues grow so do the batches, and their service takes an ever smaller share of the time. So only the ' +
        'individual servers limit the load, and $\\rho$ must stay below their number.',
    );
    sheet.let('\\rho_{\\max}', calc`${named('c', c)}`, about);
  } else {
    sheet.step(
      'Stability',
      'While $j$ is large, the batch queue is empty for the share $g/(\\rho + g)$ of the time. Tasks leave at the rate ' +
        '$\\mu$ then, and at $p\\mu$ otherwise. That keeps up with the arrivals while $\\rho(\\rho + g) < g + p\\rho$.',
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
  sheet.step('Response time', 'Add the two queues, and apply Little’s law.');
  const N = sheet.let('N', calc`${batch} + ${individual}`, { measure: 'meanJobs' });
  return sheet.let('T', calc`${N} / ${lambda}`, { measure: 'meanResponseTime', dimension: 'time' });
}
