import { calc, named, type Sheet, sumOf, type Term } from '#framework/working';
import { writeErlangC } from '#framework/working/erlang';
import { gammaArrivalsWait } from '#math/gamma-arrivals';
import type { ParallelParams } from '../parameters';
import { separateWaste, shortestQueueTail } from '../solver/limits';

export const TIME = { dimension: 'time' } as const;

export type Symbols = Record<'N' | 'lambda' | 'mu' | 'rho', Term>;

export function writeSeparate(sheet: Sheet, { N, lambda, mu, rho }: Symbols): Term {
  sheet.step(
    'The waste',
    'The queues are independent, and each is M/M/1. There is no waste if every server is busy, with probability ' +
      '$\\rho^N$, or if nobody waits, $(1-\\rho^2)^N$. That counts twice the case of just one at each, $\\rho^N(1-\\rho)^N$.',
  );
  const about = { measure: 'wasteProbability', tag: 'Eq. 2.1' };
  const printed = calc`1 - ${rho}^${N} + (1 - ${rho})^${N} * (${rho}^${N} - (1 + ${rho})^${N})`;
  const waste = separateWaste(rho.value, N.value);
  // As printed it cancels at both ends of the load, and overflows for thousands of queues.
  if (Math.abs(printed.value - waste) <= 1e-9 * waste) sheet.let('Q', printed, about);
  else sheet.given('Q', waste, about);
  sheet.step('The mean wait', 'It is that of M/M/1.');
  return sheet.let('W_q', calc`${rho} / (${mu} - ${lambda})`, TIME);
}

export function writeRoundRobin(sheet: Sheet, { N, mu, rho }: Symbols): Term {
  sheet.step(
    'One queue on its own',
    'It gets every $N$th customer, so its gaps are Erlang with $N$ stages. The number that an arrival finds in ' +
      'E$_N$/M/1 is geometric, and its ratio $\\sigma$ is the root below 1 of',
  );
  sheet.tex('\\sigma = \\left(\\frac{N\\rho}{N\\rho + 1 - \\sigma}\\right)^N');
  const services = gammaArrivalsWait(1, rho.value, 1 / N.value);
  const sigma = sheet.given('\\sigma', services / (1 + services));
  return sheet.let('W_q', calc`${sigma} / (${mu} * (1 - ${sigma}))`, TIME);
}

function writeSharedWait(sheet: Sheet, { N, lambda, mu, rho }: Symbols): Term {
  const a = sheet.let('a', calc`${N} * ${rho}`, { tag: 'the offered load' });
  return calc`${writeErlangC(sheet, { c: N, a, rho })} / (${N} * (${mu} - ${lambda}))`;
}

export function writePooled(sheet: Sheet, symbols: Symbols): Term {
  sheet.step(
    'As good as one shared queue',
    'The queue with the least work is the one whose server will be free first, so each customer starts just when it ' +
      'would in M/M/$N$. No server idles while anyone waits.',
  );
  sheet.given('Q', 0, { measure: 'wasteProbability' });
  return sheet.let('W_q', writeSharedWait(sheet, symbols), TIME);
}

export function writeLimits(sheet: Sheet, symbols: Symbols, params: ParallelParams): void {
  const { lambda, mu, rho } = symbols;
  sheet.step(
    'To compare with',
    'Separate queues, chosen at random, are M/M/1. One shared queue is M/M/$N$, with Erlang’s $C$.',
  );
  sheet.let('T_0', calc`1 / (${mu} - ${lambda})`, { ...TIME, measure: 'separateResponseTime' });
  sheet.let('T_\\infty', calc`${writeSharedWait(sheet, symbols)} + 1 / ${mu}`, {
    ...TIME,
    measure: 'pooledResponseTime',
  });
  if (params.dispatch !== 'sampled' || params.choices === 1) return;
  sheet.say(
    'Among very many queues with fresh lengths, an arrival finds $i - 1$ or more only if all $d$ that it asks have so many.',
  );
  const d = sheet.given('d', params.choices);
  const terms = shortestQueueTail(rho.value, d.value).map(
    (_, index) => calc`${rho}^((${d}^${named('i', index + 1)} - ${d}) / (${d} - 1))`,
  );
  sheet.let('T_d', calc`1 / ${mu} * ${sumOf('_{i \\ge 1}', terms)}`, { ...TIME, measure: 'manyQueuesResponseTime' });
}
