import { calc, type Sheet, type Term } from '#framework/working';
import type { Rates } from './system';

/** Eqs. 9 to 12, from the balance equations on. Returns the mean response time. */
export function writeOneServer(sheet: Sheet, { lambda, beta, mu, rho }: Rates, empty: number): Term {
  sheet.step(
    'The transform',
    'Multiply each equation by $z^i y^j$, and add them up. That ties $G(z,y) = \\sum P(i,j)\\,z^i y^j$ to ' +
      '$\\Pi_0(z) = \\sum P(i,0)\\,z^i$, its part with an empty individual queue.',
  );
  sheet.tex(
    'G(z,y) = \\frac{(\\beta y - \\mu y + \\mu)\\,\\Pi_0(z) - \\beta y\\,\\Pi_0(y)}{\\mu + \\lambda y z - \\lambda y - \\mu y}',
    'Eq. 9',
  );
  sheet.say('The probabilities sum to 1, so $G(1,y)$ and $G(z,1)$ both tend to 1. By l’Hôpital’s rule:');
  const idle = sheet.let('\\Pi_0(1)', calc`1 - ${rho}`, { tag: 'Eq. 10' });
  const slope = sheet.let("\\Pi_0'(1)", calc`${lambda} / ${beta}`, { tag: 'Eq. 10' });

  sheet.step('Response time', 'The mean number of tasks is the slope of $G(z,z)$ at $z = 1$. Then apply Little’s law.');
  const spare = calc`${mu} - ${lambda}`;
  const N = sheet.let('N', calc`${mu} * (${lambda} * ${idle} + ${spare} * ${slope}) / ${spare} ^ 2`, {
    measure: 'meanJobs',
    tag: 'Eq. 11',
  });
  const time = { measure: 'meanResponseTime', dimension: 'time' } as const;
  sheet.let('T', calc`${N} / ${lambda}`, time);
  sheet.say('In the rates alone, that is:');
  const T = sheet.let('T', calc`(1 / ${beta} + 1 / ${mu}) / (1 - ${rho})`, { ...time, tag: 'Eq. 12' });
  sheet.say('As a check, a new task sits through one batch service, the $N$ tasks that it finds, and its own service.');
  sheet.let('T', calc`1 / ${beta} + ${N} / ${mu} + 1 / ${mu}`, { ...time, tag: '§3.3.1(b)' });

  sheet.step(
    'Where the tasks are',
    'The slopes of $G(z,1)$ and $G(1,y)$ split $N$ between the two queues. The chance of an empty system, which the ' +
      'paper leaves out, comes from an infinite product over successive batches.',
  );
  const batch = sheet.let('N_b', calc`(${lambda} / ${beta} + ${rho} ^ 2) / (1 - ${rho} ^ 2)`, {
    measure: 'meanBatchQueue',
  });
  sheet.let('N_i', calc`${rho} * (1 + ${batch})`, { measure: 'meanIndividualQueue' });
  sheet.given('P(0,0)', empty, { measure: 'emptyProbability' });
  return T;
}
