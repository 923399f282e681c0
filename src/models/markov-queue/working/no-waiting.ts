import { calc, type Sheet, type Term } from '#framework/working';
import { writeErlangB } from '#framework/working/erlang';
import { RATE, type System, TIME } from './system';

function writeResponse(sheet: Sheet, { mu, c }: System, L: Term): void {
  if (c) sheet.let('U', calc`${L} / ${c}`, { measure: 'utilization' });
  sheet.let('W', calc`1 / ${mu}`, { ...TIME, measure: 'meanResponseTime' });
}

/** A server for everyone: M/M/∞, or as many servers as sources. */
export function writeNoContention(sheet: Sheet, system: System): void {
  const { mu, a, N } = system;
  sheet.step(
    'The number in the system',
    N
      ? 'Every source has a server, so each is in service independently of the others, and the number is binomial.'
      : 'Everyone is served at once, and the number in service is Poisson with mean $a$.',
  );
  sheet.tex(N ? 'p_n = \\binom{N}{n} \\frac{a^n}{(1+a)^N}' : 'p_n = \\frac{a^n}{n!}\\,e^{-a}');
  sheet.let('p_0', N ? calc`(1 + ${a})^(-${N})` : calc`exp(-${a})`);
  const L = sheet.let('L', N ? calc`${N} * ${a} / (1 + ${a})` : a, { measure: 'meanJobs' });
  sheet.step('Flow and time', 'Nobody waits, so a response time is one service.');
  sheet.let('X', calc`${mu} * ${L}`, { ...RATE, measure: 'throughput' });
  writeResponse(sheet, system, L);
}

/** M/M/c/c. */
export function writeErlangLoss(sheet: Sheet, system: System & { c: Term }): void {
  const { lambda, mu, a, c } = system;
  sheet.step(
    'The chance of blocking',
    'The weight of $n$ busy servers is $a^n/n!$. Poisson arrivals see time averages, so the share that is blocked is ' +
      'the share of time with all $c$ busy.',
  );
  const B = writeErlangB(sheet, c, a, { measure: 'blockingProbability', tag: 'Erlang B' });
  sheet.step('What gets through', 'The others are served at once, so a response time is one service.');
  const X = sheet.let('X', calc`${lambda} * (1 - ${B})`, { ...RATE, measure: 'throughput' });
  writeResponse(sheet, system, sheet.let('L', calc`${X} / ${mu}`, { measure: 'meanJobs' }));
}
