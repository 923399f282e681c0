import { calc, named, type Sheet, sumOf, TIME } from '#framework/working';
import { shortestQueueTail } from '../solver/limits';
import type { Symbols } from './formulas';

const tex = String.raw;

/** Tail fractions this much smaller than the first are left out of the sum. */
const NEGLIGIBLE = 1e-7;

export function writeMeanField(sheet: Sheet, { lambda, rho }: Symbols, choices: number): void {
  sheet.step(
    'The mean-field limit',
    tex`Let the number of servers grow without bound, with current queue lengths and no jockeying. This limit is due to Vvedenskaya, Dobrushin and Karpelevich, and to Mitzenmacher. Let $s_i$ be the fraction of queues with at least $i$ customers, so that $s_0 = 1$.`,
  );
  const d = sheet.given('d', choices);
  sheet.say(
    tex`An arrival joins a queue of at least $i - 1$ customers only if all $d$ queues that it samples are that long, which has probability $s_{i-1}^d$. So $s_i$ rises when an arrival joins a queue of exactly $i - 1$, and falls when a customer leaves a queue of exactly $i$.`,
  );
  sheet.tex(tex`\frac{\mathrm{d}s_i}{\mathrm{d}t} = \lambda\,(s_{i-1}^d - s_i^d) - \mu\,(s_i - s_{i+1})`);

  sheet.step(
    'The fixed point',
    tex`In the steady state every derivative is 0. Add the equations for $i$, $i + 1$, and so on: the sums telescope, and leave $\lambda s_{i-1}^d = \mu s_i$.`,
  );
  sheet.tex(tex`s_i = \rho\, s_{i-1}^d = \rho^{(d^i - 1)/(d - 1)}`);

  sheet.step('The tail fractions', 'They fall doubly exponentially, so the later ones are negligible.');
  const count = shortestQueueTail(rho.value, choices).filter((ratio) => ratio > NEGLIGIBLE).length;
  const tail = [sheet.let('s_1', rho)];
  for (let i = 2; i <= count; i++) tail.push(sheet.let(`s_{${i}}`, calc`${rho} * ${tail[i - 2]}^${d}`));

  sheet.step(
    'The mean time in system, in the limit',
    tex`The mean of a count is the sum of its tail probabilities, which gives the mean number $L/c$ at one server. Customers reach that server at rate $\lambda$, so Little’s law gives their mean time in system.`,
  );
  const terms = tail.map(({ value }) => named('s_i', value));
  const perServer = sheet.let('L/c', sumOf('_{i \\ge 1}', terms));
  sheet.let('W_\\infty', calc`${perServer} / ${lambda}`, {
    ...TIME,
    measure: 'manyQueuesResponseTime',
    tag: 'Little’s law',
  });
}
