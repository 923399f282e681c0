import { UNWATCHED } from '#framework';
import { calc, RATE, type Sheet, type Term, TIME } from '#framework/working';
import { writeErlangC } from '#framework/working/erlang';
import type { QueueParams } from '../parameters';
import { solve } from '../solver';
import { EMPTY, type System } from './system';
import { AFTER_THE_MEANS, writeQuestions, writeResponseQuantile, writeState } from './tails';

const LITTLE = 'Little’s law turns a mean number into a mean time: divide by the arrival rate.';

function writeOneServer(sheet: Sheet, { lambda, mu, r: rho }: System, params: QueueParams): void {
  sheet.step(
    'The stationary distribution',
    'The balance equations $\\lambda P_n = \\mu P_{n+1}$ give $P_n = \\rho^n P_0$. As $\\rho < 1$, these sum to 1 when ' +
      '$P_0 = 1 - \\rho$. Poisson arrivals see time averages (PASTA), so an arrival finds the server busy with probability $\\rho$.',
  );
  sheet.let('P_0', calc`1 - ${rho}`, EMPTY);
  sheet.let('P(T_q > 0)', rho, { measure: 'waitProbability', tag: 'probability of waiting' });

  sheet.step('The mean numbers', 'The geometric sums $\\sum n P_n$ and $\\sum (n-1) P_n$ have closed forms.');
  const L = sheet.let('L', calc`${rho} / (1 - ${rho})`, { measure: 'meanJobs' });
  const Lq = sheet.let('L_q', calc`${rho}^2 / (1 - ${rho})`, { measure: 'meanQueue' });

  sheet.step('The mean times', LITTLE);
  sheet.let('W', calc`${L} / ${lambda}`, { ...TIME, measure: 'meanResponseTime' });
  sheet.let('W_q', calc`${Lq} / ${lambda}`, { ...TIME, measure: 'meanWaitingTime' });

  sheet.step(
    AFTER_THE_MEANS,
    'The time in system $T$ is exponential with rate $\\mu - \\lambda$. So is the time in queue $T_q$ of a customer who has to wait.',
  );
  const { t, q } = writeQuestions(sheet, params);
  const decay = calc`exp(-((${mu} - ${lambda}) * ${t}))`;
  sheet.let('P(T_q > t)', calc`${rho} * ${decay}`, { measure: 'waitingTimeTail' });
  sheet.let('P(T > t)', decay, { measure: 'responseTimeTail' });
  writeWaitQuantile(sheet, rho, q, calc`${mu} - ${lambda}`);
  sheet.let('t_{\\text{system}}', calc`-ln(1 - ${q}) / (${mu} - ${lambda})`, {
    ...TIME,
    measure: 'responseTimeQuantile',
  });
  sheet.say('The stationary distribution also gives the probabilities for the chosen number in system:');
  const n = sheet.given('n', params.jobs);
  sheet.let('P_n', calc`(1 - ${rho}) * ${rho}^${n}`, { measure: 'jobsProbability' });
  sheet.let('P(\\text{more than } n)', calc`${rho}^(${n} + 1)`, { measure: 'jobsTail' });
}

function writeWaitQuantile(sheet: Sheet, waits: Term, q: Term, spare: Term): void {
  const about = { ...TIME, measure: 'waitingTimeQuantile' };
  if (waits.value > 1 - q.value) sheet.let('t_{\\text{queue}}', calc`ln(${waits} / (1 - ${q})) / ${spare}`, about);
  else sheet.given('t_{\\text{queue}}', 0, { ...about, tag: 'at least a fraction q never waits' });
}

function writeServers(sheet: Sheet, { lambda, mu, r, c }: System & { c: Term }, rho: Term, params: QueueParams): void {
  sheet.step(
    'The probability of waiting',
    'The balance equations give $P_n = P_0\\, r^n/n!$ up to $n = c$, and a further factor $\\rho$ for each customer in the ' +
      'queue. An arrival waits if it finds $c$ or more customers. By PASTA, that has probability $C = P_c + P_{c+1} + \\cdots$.',
  );
  const C = writeErlangC(
    sheet,
    { c, a: r, rho },
    { empty: EMPTY, waits: { measure: 'waitProbability', tag: 'Erlang C' } },
  );
  const solved = solve(params, UNWATCHED);
  // With very many servers C comes from a recursion, which does not pass through P_0.
  if (!sheet.steps.at(-1)?.parts.some((part) => 'measure' in part && part.measure === EMPTY.measure))
    sheet.given('P_0', solved.emptyProbability() as number, EMPTY);

  sheet.step('The queue', `Given that all servers are busy, the number in queue is geometric, as in M/M/1. ${LITTLE}`);
  const Lq = sheet.let('L_q', calc`${C} * ${rho} / (1 - ${rho})`, { measure: 'meanQueue' });
  const Wq = sheet.let('W_q', calc`${Lq} / ${lambda}`, { ...TIME, measure: 'meanWaitingTime' });

  sheet.step('The whole system', 'Add the mean service time to the time in queue, and use Little’s law again.');
  const W = sheet.let('W', calc`${Wq} + 1 / ${mu}`, { ...TIME, measure: 'meanResponseTime' });
  sheet.let('L', calc`${lambda} * ${W}`, { measure: 'meanJobs' });

  sheet.step(
    AFTER_THE_MEANS,
    'For a customer who has to wait, the time in queue $T_q$ is exponential with rate $\\gamma$. The time in system $T$ adds a service time.',
  );
  const { t, q } = writeQuestions(sheet, params);
  const spare = sheet.let('\\gamma', calc`${c} * ${mu} - ${lambda}`, RATE);
  const [served, waited] = [mu, spare].map((rate) => calc`exp(-(${rate} * ${t}))`);
  sheet.let('P(T_q > t)', calc`${C} * ${waited}`, { measure: 'waitingTimeTail' });
  const difference = Math.abs(spare.value / mu.value - 1);
  const response =
    difference < 1e-9
      ? calc`(1 + ${C} * ${mu} * ${t}) * ${served}`
      : calc`${served} + ${C} * ${mu} * (${served} - ${waited}) / (${spare} - ${mu})`;
  sheet.let('P(T > t)', response, { measure: 'responseTimeTail' });
  writeWaitQuantile(sheet, C, q, spare);
  writeResponseQuantile(sheet, solved);
  writeState(sheet, params);
}

/** M/M/1 and M/M/c. */
export function writeUnbounded(
  sheet: Sheet,
  system: System & { c: Term },
  params: QueueParams,
  unstable: string | null,
): void {
  const { r, c } = system;
  const about = { tag: 'utilization', ...(!unstable && { measure: 'utilization' }) };
  const rho = c.value === 1 ? r : sheet.let('\\rho', calc`${r} / ${c}`, about);
  if (unstable) {
    sheet.step('No steady state', 'The balance equations have a solution that sums to 1 only if $\\rho < 1$.');
    sheet.plain(unstable);
  } else if (c.value === 1) writeOneServer(sheet, system, params);
  else writeServers(sheet, system, rho, params);
}
