import { calc, named, RATE, type Sheet, type Term, TIME } from '#framework/working';
import { hasBlocking, hasWaiting, type Queue } from '../queue';
import { arrivalRate } from '../solver/birth-death';
import { type Means, means } from '../solver/means';
import { hasClosedForms, writeStates } from './states';
import type { System } from './system';

/** The textbook's difference, unless it cancels under heavy overload. Then the solver's value is shown as `symbol`. */
function unlessCancelled(difference: Term, symbol: string, value: number): Term {
  return Math.abs(difference.value - value) <= 1e-9 * value ? difference : named(symbol, value);
}

/** Any queue that is limited by a capacity, a finite population or abandonment. */
export function writeBirthDeath(sheet: Sheet, system: System & { c: Term }, queue: Queue): void {
  const { lambda, mu, r, c, K, N, theta } = system;
  const states = writeStates(sheet, system, queue);
  const solved = means(queue);
  /** By its formula; or from the solver, where the sum is too long to write out. */
  const write = (symbol: string, measure: keyof Means, term: Term | null): Term =>
    term ? sheet.let(symbol, term, { measure }) : sheet.given(symbol, solved[measure] ?? 0, { measure });
  const waits = hasWaiting(queue);

  sheet.step(
    'The mean numbers',
    `Weight each probability by the number in system${waits ? ', and by the number in queue' : ''}.`,
  );
  const closed = K && hasClosedForms(queue);
  const L = write(
    'L',
    'meanJobs',
    closed
      ? calc`${r} / (1 - ${r}) - (${K} + 1) * ${r}^(${K} + 1) / (1 - ${r}^(${K} + 1))`
      : states.sum(1, '1', (n, p) => calc`${n} * ${p}`),
  );
  const queued = closed
    ? calc`${L} - (1 - ${named('P_0', states.p(0))})`
    : states.sum(queue.c + 1, 'c+1', (n, p) => calc`(${n} - ${c}) * ${p}`);
  const Lq = waits ? write('L_q', 'meanQueue', queued) : undefined;
  const busy = Lq ? unlessCancelled(calc`${L} - ${Lq}`, 'L_{\\text{busy}}', solved.throughput / queue.mu) : L;
  sheet.let('\\rho', calc`${busy} / ${c}`, { measure: 'utilization', tag: 'utilization' });

  sheet.step(
    'The arrival rates and the throughput',
    N
      ? 'Only idle sources send customers, so the arrivals are not Poisson and do not see time averages.'
      : 'Poisson arrivals see time averages (PASTA): an arrival finds $n$ customers with probability $P_n$.',
  );
  const admittedRate = solved.meanJobs / solved.meanResponseTime;
  const offeredRate = admittedRate + (hasBlocking(queue) ? arrivalRate(queue, queue.K) * states.p(queue.K) : 0);
  const offered = N
    ? sheet.let(
        '\\lambda_{\\text{all}}',
        unlessCancelled(calc`${lambda} * (${N} - ${L})`, '\\lambda\\,E[N - n]', offeredRate),
        { ...RATE, tag: 'all arrivals' },
      )
    : lambda;
  const THROUGHPUT = '\\lambda_{\\text{eff}}';
  const served = { ...RATE, measure: 'throughput', tag: 'throughput' };
  let admitted = offered;
  if (K && hasBlocking(queue)) {
    const full = named('P_K', states.p(queue.K));
    const about = { measure: 'blockingProbability', tag: 'blocking probability' };
    const blocked = N
      ? sheet.let('P_{\\text{block}}', calc`${lambda} * (${N} - ${K}) * ${full} / ${offered}`, about)
      : sheet.given('P_K', full.value, about);
    admitted = sheet.let(
      theta ? '\\lambda_{\\text{admitted}}' : THROUGHPUT,
      unlessCancelled(calc`${offered} * (1 - ${blocked})`, '\\sum_{n<K} \\lambda_n P_n', admittedRate),
      theta ? RATE : served,
    );
  }
  if (Lq) {
    const finding = (n: Term, p: Term): Term => (N ? calc`${lambda} * (${N} - ${n}) * ${p} / ${offered}` : p);
    write('P_{\\text{wait}}', 'waitProbability', states.sum(queue.c, 'c', finding, { admitting: true }));
  }
  if (Lq && theta) write('P_{\\text{abandon}}', 'abandonProbability', calc`${theta} * ${Lq} / ${offered}`);
  if (theta || !hasBlocking(queue)) sheet.let(THROUGHPUT, calc`${mu} * ${busy}`, served);

  sheet.step(
    'The mean times',
    `Little’s law applies to the admitted customers${theta ? ', including those who abandon' : ''}.`,
  );
  sheet.let('W', calc`${L} / ${admitted}`, { ...TIME, measure: 'meanResponseTime' });
  if (Lq) sheet.let('W_q', calc`${Lq} / ${admitted}`, { ...TIME, measure: 'meanWaitingTime' });
}
