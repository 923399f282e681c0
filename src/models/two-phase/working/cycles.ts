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
    'A batch of $n$ tasks takes a time $S$ to clear the individual phase. The $A$ tasks that arrive meanwhile, or ' +
      'else the next to come, start the next batch, and more join it while it is served. So the sizes of successive ' +
      'batches form a Markov chain, which is solved numerically.',
  );
  const size = sheet.given('E[n]', cycle.size);
  // The solver's unit of time is 1/μ.
  const square = sheet.given('E[S^2]', cycle.timeSquared / mu.value ** 2);
  const none = sheet.given('P(A = 0)', empty * cycle.size);
  sheet.say(
    'A cycle lasts $E[n]/\\lambda$ on average. If nobody arrives during $S$, it has an empty spell of mean $1/\\lambda$.',
  );
  sheet.let('P(0,0)', calc`${none} / ${size}`, { measure: 'emptyProbability' });

  sheet.step(
    'The batch queue',
    'Each task sits through one batch service. Those that arrive during $S$ first wait for its end, for ' +
      '$\\lambda S^2/2$ in all. The paper leaves out this second term.',
  );
  const batch = sheet.let('N_b', calc`${lambda} / ${beta} + ${lambda} ^ 2 * ${square} / (2 * ${size})`, {
    measure: 'meanBatchQueue',
  });

  const about = { measure: 'meanIndividualQueue' };
  if (responsive) {
    sheet.step('The individual queue', 'No task waits for a server, so each stays for just its own service.');
    return writeLittle(sheet, rates, batch, sheet.let('N_i', calc`${lambda} / ${mu}`, { ...about, tag: 'Theorem 1' }));
  }
  sheet.step(
    'The individual queue',
    'The tasks of a batch of $n > c$ wait for a server for $w = (n - c)(n - c + 1)/(2c\\mu)$ in all, and each then has ' +
      'its own service.',
  );
  const waiting = sheet.given('E[w]', Math.max(cycle.waiting, 0) / mu.value, { dimension: 'time' });
  return writeLittle(
    sheet,
    rates,
    batch,
    sheet.let('N_i', calc`${lambda} * (1 / ${mu} + ${waiting} / ${size})`, about),
  );
}
