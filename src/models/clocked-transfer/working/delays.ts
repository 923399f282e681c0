import { abridgedTable, calc, named, type Sheet, sumOf, type Term } from '#framework/working';
import { wholeNumbers } from '#math/grid';
import { poissonTails } from '#math/poisson';
import type { Chain } from '../solver/chain';
import type { Period } from './period';

/** If Eq. 3.13's difference is under this fraction of its terms, a form without subtraction is used. */
const CANCELS = 1e-3;

/** h[i] = Σ k P(D > i − k) over k ≤ i: μ times the area under X after the overhead, if X starts at i. */
function areasOf(d: number, N: number): number[] {
  const D = poissonTails(d, N + 1);
  const h = [0];
  for (let i = 1, served = 0; i <= N; i++) {
    served += D[i];
    h.push(h[i - 1] + served);
  }
  return h;
}

function writeQueueing(sheet: Sheet, { lambda, mu, T, overhead, d }: Period, { N, p, atLeast }: Chain): Term {
  const h = areasOf(d.value, N);
  const inside = (i: number): number => (i < N ? p[i] : atLeast[N]);
  const weighted = (symbol: string, value: (i: number) => number): Term =>
    sumOf(
      '_{i=1}^{N}',
      wholeNumbers(1, N).map((i) => calc`${named(symbol, value(i))} * ${named('P_i', inside(i))}`),
    );
  sheet.step(
    'The steady state',
    'Solving $P^+ = P^+ P$ (Eq. 3.8) gives the distribution of $K$. Just after a tick the primary system holds $i$ ' +
      'events with probability $P_i = P^+(i)$, and $P_N$ takes in all larger totals (Eq. 3.10). Between the ' +
      'overhead and the next tick, those $i$ spend a mean time $h_i/\\mu$ there in all:',
  );
  sheet.tex('h_i = \\sum_{k=1}^{i} k\\,P(D > i - k)');
  sheet.show(abridgedTable(['Events i', 'Probability P', 'h'], N + 1, (i) => [String(i), inside(i), h[i]]));

  sheet.step(
    'Delay in the primary system',
    'Its content $X$ stands still during the overhead, and then falls. Average it over a period, apply Little’s law, ' +
      'and take off the service itself.',
  );
  const start = sheet.let('E[X(0)]', weighted('i', Number));
  const area = sheet.let(
    'H',
    weighted('h_i', (i) => h[i]),
  );
  const X = sheet.let('E[X]', calc`${overhead} / ${T} * ${start} + ${area} / (${mu} * ${T})`, { tag: 'Eq. 3.11' });
  const about = { measure: 'meanQueueingDelay', dimension: 'time', tag: 'Eq. 3.13' } as const;
  let delay = calc`${X} / ${lambda} - 1 / ${mu}`;
  if (delay.value * mu.value < CANCELS) {
    sheet.say(
      'Here $E[X]/\\lambda$ and $1/\\mu$ all but cancel. Leaving the event in service out of $H$ does the same.',
    );
    const waiting = sheet.let(
      "H'",
      weighted('h_{i-1}', (i) => h[i - 1]),
    );
    delay = calc`(${overhead} * ${start} + ${waiting} / ${mu}) / (${lambda} * ${T})`;
  }
  const queueing = sheet.let('E[T_{WQ}]', delay, about);
  // The check would cancel for a period barely longer than the overhead.
  if (N === 1 && d.value > CANCELS) {
    sheet.say(
      'With no waiting place there is a short cut. An event sits through one overhead for each period that its service needs, and a period ends it with probability $1 - e^{-d}$.',
    );
    sheet.let('E[T_{WQ}]', calc`${overhead} / (1 - exp(-${d}))`, { measure: about.measure, dimension: 'time' });
  }
  return queueing;
}

/** Eqs. 3.11 to 3.15. */
export function writeDelays(sheet: Sheet, period: Period, chain: Chain): void {
  const { lambda, T } = period;
  const queueing = writeQueueing(sheet, period, chain);
  sheet.step(
    'Delay in the secondary queue',
    'A tick leaves $Y(0) = \\max(K - N, 0)$ events behind, whose mean comes from $P^+$. New ones then gather at an ' +
      'even pace until the next tick.',
  );
  const held = sheet.given('E[Y(0)]', chain.held);
  const Y = sheet.let('E[Y]', calc`${held} + ${lambda} * ${T} / 2`, { tag: 'Eq. 3.12' });
  const prequeue = sheet.let('E[T_{PQD}]', calc`${Y} / ${lambda}`, {
    measure: 'meanPrequeueDelay',
    dimension: 'time',
    tag: 'Eq. 3.14',
  });
  sheet.step('Total delay', 'This is all the waiting that an event does. Its own service is not counted.');
  sheet.let('E[T_D]', calc`${queueing} + ${prequeue}`, {
    measure: 'meanTotalDelay',
    dimension: 'time',
    tag: 'Eq. 3.15',
  });
}
