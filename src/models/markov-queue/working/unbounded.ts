import { UNWATCHED } from '#framework';
import { calc, type Sheet, type Term } from '#framework/working';
import { writeErlangC } from '#framework/working/erlang';
import type { QueueParams } from '../parameters';
import { solve } from '../solver';
import { RATE, type System, TIME } from './system';
import { AFTER_THE_MEANS, writeQuestions, writeResponseQuantile, writeState } from './tails';

const LITTLE = 'Little’s law turns a mean number into a mean time: divide by the arrival rate.';

function writeOneServer(sheet: Sheet, { lambda, mu, a: rho }: System, params: QueueParams): void {
  sheet.step(
    'The state probabilities',
    'The flows between neighbouring states balance, $\\lambda p_n = \\mu p_{n+1}$. As $\\rho < 1$ the states sum to 1 ' +
      'with $p_n = (1-\\rho)\\rho^n$. The server is busy, and an arrival waits, with probability $\\rho$.',
  );
  sheet.let('p_0', calc`1 - ${rho}`);
  sheet.let('U', rho, { measure: 'utilization' });
  sheet.let('P(\\text{wait} > 0)', rho, { measure: 'waitProbability' });

  sheet.step('The mean numbers', 'The geometric sums $\\sum n p_n$ and $\\sum (n-1) p_n$ have closed forms.');
  const L = sheet.let('L', calc`${rho} / (1 - ${rho})`, { measure: 'meanJobs' });
  const Lq = sheet.let('L_q', calc`${rho}^2 / (1 - ${rho})`, { measure: 'meanQueue' });

  sheet.step('The mean times', LITTLE);
  sheet.let('W', calc`${L} / ${lambda}`, { ...TIME, measure: 'meanResponseTime' });
  sheet.let('W_q', calc`${Lq} / ${lambda}`, { ...TIME, measure: 'meanWaitingTime' });

  sheet.step(
    AFTER_THE_MEANS,
    'The response time is exponential with rate $\\mu - \\lambda$, and so is the wait of those who wait.',
  );
  const { t, q } = writeQuestions(sheet, params);
  const decay = calc`exp(-((${mu} - ${lambda}) * ${t}))`;
  sheet.let('P(\\text{wait} > t)', calc`${rho} * ${decay}`, { measure: 'waitingTimeTail' });
  sheet.let('P(\\text{response} > t)', decay, { measure: 'responseTimeTail' });
  writeWaitQuantile(sheet, rho, q, calc`${mu} - ${lambda}`);
  sheet.let('t_q^{\\text{response}}', calc`-ln(1 - ${q}) / (${mu} - ${lambda})`, {
    ...TIME,
    measure: 'responseTimeQuantile',
  });
  sheet.say('For the number present that is asked about:');
  const n = sheet.given('n', params.jobs);
  sheet.let('p_n', calc`(1 - ${rho}) * ${rho}^${n}`, { measure: 'jobsProbability' });
  sheet.let('P(\\text{more than } n)', calc`${rho}^(${n} + 1)`, { measure: 'jobsTail' });
}

function writeWaitQuantile(sheet: Sheet, waits: Term, q: Term, spare: Term): void {
  const about = { ...TIME, measure: 'waitingTimeQuantile' };
  if (waits.value > 1 - q.value) sheet.let('t_q^{\\text{wait}}', calc`ln(${waits} / (1 - ${q})) / ${spare}`, about);
  else sheet.given('t_q^{\\text{wait}}', 0, { ...about, tag: 'at least a fraction q never waits' });
}

function writeServers(sheet: Sheet, { lambda, mu, a, c }: System & { c: Term }, rho: Term, params: QueueParams): void {
  sheet.step(
    'The chance of waiting',
    'The weight of state $n$ is $a^n/n!$ up to $c$, and falls by the factor $\\rho$ for each one waiting. An arrival ' +
      'waits if it finds $c$ or more.',
  );
  const C = writeErlangC(sheet, { c, a, rho }, { waits: { measure: 'waitProbability', tag: 'Erlang C' } });

  sheet.step('The queue', `Given that all servers are busy, the queue is geometric, as in M/M/1. ${LITTLE}`);
  const Lq = sheet.let('L_q', calc`${C} * ${rho} / (1 - ${rho})`, { measure: 'meanQueue' });
  const Wq = sheet.let('W_q', calc`${Lq} / ${lambda}`, { ...TIME, measure: 'meanWaitingTime' });

  sheet.step('The whole system', 'Add one service to the wait, and use Little’s law again.');
  const W = sheet.let('W', calc`${Wq} + 1 / ${mu}`, { ...TIME, measure: 'meanResponseTime' });
  sheet.let('L', calc`${lambda} * ${W}`, { measure: 'meanJobs' });

  sheet.step(
    AFTER_THE_MEANS,
    'Those who wait do so for an exponential time, at the spare rate $\\gamma$. A service follows.',
  );
  const { t, q } = writeQuestions(sheet, params);
  const spare = sheet.let('\\gamma', calc`${c} * ${mu} - ${lambda}`, RATE);
  const [served, waited] = [mu, spare].map((rate) => calc`exp(-(${rate} * ${t}))`);
  sheet.let('P(\\text{wait} > t)', calc`${C} * ${waited}`, { measure: 'waitingTimeTail' });
  const difference = Math.abs(spare.value / mu.value - 1);
  const response =
    difference < 1e-9
      ? calc`(1 + ${C} * ${mu} * ${t}) * ${served}`
      : calc`${served} + ${C} * ${mu} * (${served} - ${waited}) / (${spare} - ${mu})`;
  sheet.let('P(\\text{response} > t)', response, { measure: 'responseTimeTail' });
  writeWaitQuantile(sheet, C, q, spare);
  writeResponseQuantile(sheet, solve(params, UNWATCHED));
  writeState(sheet, params);
}

/** M/M/1 and M/M/c. */
export function writeUnbounded(
  sheet: Sheet,
  system: System & { c: Term },
  params: QueueParams,
  unstable: string | null,
): void {
  const { a, c } = system;
  const about = unstable ? { tag: 'the load' } : { measure: 'utilization', tag: 'the load, and the utilization' };
  const rho = c.value === 1 ? a : sheet.let('\\rho', calc`${a} / ${c}`, about);
  if (unstable) {
    sheet.step('No steady state', 'The weights of the states have a finite sum only if $\\rho < 1$.');
    sheet.plain(unstable);
  } else if (c.value === 1) writeOneServer(sheet, system, params);
  else writeServers(sheet, system, rho, params);
}
