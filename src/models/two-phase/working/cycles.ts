import { calc, type Sheet, type Term } from '#framework/working';
import type { Cycle, SteadyState } from '../solver/types';
import { type Rates, writeLittle } from './system';

/** Exhaustive service with several servers, or with one for every task. Returns the mean response time. */
export function writeCycles(
  sheet: Sheet,
  rates: Rates,
  { empty }: SteadyState,
  cycle: Cycle,
  responsive: boolean,
): Term {
  const { lambda, beta, mu } = rates;
  sheet.step(
    'One cycle',
    'A batch of $n$ tasks takes a time $S$ to clear the individual phase. The $A$ tasks that arrive meanwhile ' +
      'start the next batch; if there are none, the next arrival starts it. More tasks join during the batch ' +
      'service. So the successive batch sizes form a Markov chain, whose stationary distribution is computed ' +
      'numerically.',
  );
  const size = sheet.given('E[n]', cycle.size);
  // The solver's unit of time is 1/μ.
  const square = sheet.given('E[S^2]', cycle.timeSquared / mu.value ** 2);
  const none = sheet.given('P(A = 0)', empty * cycle.size);
  sheet.say(
    'A cycle lasts $E[n]/\\lambda$ on average. If no task arrives during $S$, it includes an idle period of mean $1/\\lambda$.',
  );
  sheet.let('P(0,0)', calc`${none} / ${size}`, { measure: 'emptyProbability' });

  sheet.step(
    'The mean number in the batch phase',
    'Each task receives one batch service. Those that arrive during $S$ first wait for $S$ to end, and their ' +
      'waits total $\\lambda S^2/2$ on average. The paper’s approximation leaves out this second term.',
  );
  const batch = sheet.let('\\bar{N}_b', calc`${lambda} / ${beta} + ${lambda} ^ 2 * ${square} / (2 * ${size})`, {
    measure: 'meanBatchQueue',
  });

  const about = { measure: 'meanIndividualQueue' };
  if (responsive) {
    sheet.step(
      'The mean number in the individual phase',
      'No task waits for a server, so each stays only for its own service time.',
    );
    const individual = sheet.result('theorem-1', () =>
      sheet.let('\\bar{N}_i', calc`${lambda} / ${mu}`, { ...about, tag: 'Theorem 1' }),
    );
    return writeLittle(sheet, rates, batch, individual);
  }
  sheet.step(
    'The mean number in the individual phase',
    'In a batch of $n > c$ tasks, the mean waits for a server total $w = (n - c)(n - c + 1)/(2c\\mu)$. Each ' +
      'task then receives its own service.',
  );
  const waiting = sheet.given('E[w]', Math.max(cycle.waiting, 0) / mu.value, { dimension: 'time' });
  return writeLittle(
    sheet,
    rates,
    batch,
    sheet.let('\\bar{N}_i', calc`${lambda} * (1 / ${mu} + ${waiting} / ${size})`, about),
  );
}
