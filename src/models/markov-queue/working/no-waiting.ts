import { calc, RATE, type Sheet, type Term, TIME } from '#framework/working';
import { writeErlangB } from '#framework/working/erlang';
import { EMPTY, type System } from './system';

function writeResponse(sheet: Sheet, { mu, c }: System, L: Term): void {
  if (c) sheet.let('\\rho', calc`${L} / ${c}`, { measure: 'utilization' });
  sheet.let('W', calc`1 / ${mu}`, { ...TIME, measure: 'meanResponseTime' });
}

/** A server for everyone: M/M/∞, or as many servers as sources. */
export function writeNoContention(sheet: Sheet, system: System): void {
  const { mu, r, N } = system;
  sheet.step(
    'The stationary distribution',
    N
      ? 'Every source has a server, so each is in service independently of the others, and the number is binomial.'
      : 'Everyone is served at once, and the number in service is Poisson with mean $r$.',
  );
  sheet.tex(N ? 'P_n = \\binom{N}{n} \\frac{r^n}{(1+r)^N}' : 'P_n = \\frac{r^n}{n!}\\,e^{-r}');
  sheet.let('P_0', N ? calc`(1 + ${r})^(-${N})` : calc`exp(-${r})`, EMPTY);
  const L = sheet.let('L', N ? calc`${N} * ${r} / (1 + ${r})` : r, { measure: 'meanJobs' });
  sheet.step('Throughput and time in system', 'Nobody waits, so the time in system is one service time.');
  sheet.let('\\lambda_{\\text{eff}}', calc`${mu} * ${L}`, { ...RATE, measure: 'throughput' });
  writeResponse(sheet, system, L);
}

/** M/M/c/c. */
export function writeErlangLoss(sheet: Sheet, system: System & { c: Term }, empty: number): void {
  const { lambda, mu, r, c } = system;
  sheet.step(
    'The blocking probability',
    'The probability $P_n$ of $n$ busy servers is proportional to $r^n/n!$. Poisson arrivals see time averages (PASTA), ' +
      'so the blocking probability $B$ is $P_c$, the fraction of time with all $c$ servers busy.',
  );
  const B = writeErlangB(sheet, c, r, { measure: 'blockingProbability', tag: 'Erlang B' });
  sheet.given('P_0', empty, EMPTY);
  sheet.step(
    'Throughput and time in system',
    'Admitted customers are served at once, so the time in system is one service time.',
  );
  const throughput = sheet.let('\\lambda_{\\text{eff}}', calc`${lambda} * (1 - ${B})`, {
    ...RATE,
    measure: 'throughput',
  });
  writeResponse(sheet, system, sheet.let('L', calc`${throughput} / ${mu}`, { measure: 'meanJobs' }));
}
