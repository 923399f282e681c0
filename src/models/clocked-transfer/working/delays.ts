import { abridgedTable, calc, named, type Sheet, sumOf, type Term, TIME } from '#framework/working';
import { wholeNumbers } from '#math/grid';
import { poissonTails } from '#math/poisson';
import type { Chain } from '../solver/chain';
import { meanPotentialServices } from '../solver/stability';
import type { Period } from './period';

const tex = String.raw;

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

function writeQueueing(sheet: Sheet, { lambda, mu, T, overhead, active }: Period, chain: Chain): Term {
  const { system, N, p, atLeast } = chain;
  const services = meanPotentialServices(system);
  const h = areasOf(services, N);
  const inside = (i: number): number => (i < N ? p[i] : atLeast[N]);
  const weighted = (symbol: string, value: (i: number) => number): Term =>
    sumOf(
      '_{i=1}^{N}',
      wholeNumbers(1, N).map((i) => calc`${named(symbol, value(i))} * ${named('P_i^X(0)', inside(i))}`),
    );
  sheet.step(
    'The stationary distribution',
    'Solving $P^+ = P^+ P$ (Eq. 3.8) gives the stationary distribution of $K$. Just after a tick, the primary system ' +
      'holds $i < N$ events with probability $P_i^X(0) = P^+(i)$, and it is full otherwise (Eq. 3.10). Between the ' +
      tex`overhead and the next tick, those $i$ events together spend a mean time $h_i/\mu$ in it:`,
  );
  const h_i = tex`\sum_{k=1}^{i} k \sum_{j=i-k+1}^{\infty} d_j`;
  sheet.tex(`h_i = ${h_i}`);
  sheet.show(abridgedTable(['Events i', 'Probability', 'h'], N + 1, (i) => [String(i), inside(i), h[i]]));

  sheet.step(
    'The queueing delay',
    'The number $X$ in the primary system is constant during the overhead, and then falls as a pure death process. ' +
      'Average it over one period, apply Little’s law, and subtract the mean service time.',
  );
  const start = sheet.let('E[X(0)]', weighted('i', Number));
  const area = sheet.let(
    'H',
    weighted('h_i', (i) => h[i]),
  );
  const X = sheet.result('3.11', () => {
    const paused = named(tex`\sum_{i=1}^{N} i\,P_i^X(0)`, start.value);
    const serving = named(tex`\sum_{i=1}^{N} P_i^X(0) ${h_i}`, area.value);
    return sheet.let('E[X]', calc`${overhead} / ${T} * ${paused} + 1 / (${mu} * ${T}) * ${serving}`);
  });
  const about = { ...TIME, measure: 'meanQueueingDelay' };
  const queueing = sheet.result('3.13', () => {
    const delay = calc`${X} / ${lambda} - 1 / ${mu}`;
    if (delay.value * mu.value >= CANCELS) return sheet.let('E[T_{WQ}]', delay, about);
    sheet.say(
      tex`Here $E[X]/\lambda - 1/\mu$ is a difference of two nearly equal numbers. Leaving the event in service out of Eq. 3.11 gives the same result without subtracting.`,
    );
    const waiting = sheet.let(
      "H'",
      weighted('h_{i-1}', (i) => h[i - 1]),
    );
    return sheet.let('E[T_{WQ}]', calc`(${overhead} * ${start} + ${waiting} / ${mu}) / (${lambda} * ${T})`, about);
  });
  // The check would cancel for a period barely longer than the overhead.
  if (N === 1 && services > CANCELS) {
    sheet.say(
      tex`With $S = 0$ there is a short cut. An event waits through one overhead in each period that its service needs. Service is memoryless, so each period completes it with probability $1 - e^{-\mu T_S}$.`,
    );
    sheet.let('E[T_{WQ}]', calc`${overhead} / (1 - exp(-(${mu} * ${active})))`, about);
  }
  return queueing;
}

/** Eqs. 3.11 to 3.15. */
export function writeDelays(sheet: Sheet, period: Period, chain: Chain): void {
  const { lambda, T } = period;
  const queueing = writeQueueing(sheet, period, chain);
  sheet.step(
    'The prequeueing delay',
    tex`A tick leaves $Y(0) = \max(K - N, 0)$ events in the secondary queue, and $P^+$ gives their mean. New events then ` +
      'arrive at a constant rate until the next tick. Average over one period, and apply Little’s law again.',
  );
  const Y = sheet.result('3.12', () => {
    const held = sheet.given(tex`E[Y(0)] = \sum_{k=1}^{\infty} k\,P_k^Y(0)`, chain.held);
    return sheet.let('E[Y]', calc`${named('E[Y(0)]', held.value)} + ${lambda} * ${T} / 2`);
  });
  const prequeue = sheet.result('3.14', () =>
    sheet.let('E[T_{PQD}]', calc`${Y} / ${lambda}`, { ...TIME, measure: 'meanPrequeueDelay' }),
  );
  sheet.step(
    'The total delay',
    'This is all the time that an event spends waiting. It does not include the event’s own service.',
  );
  sheet.result('3.15', () =>
    sheet.let('E[T_D]', calc`${queueing} + ${prequeue}`, { ...TIME, measure: 'meanTotalDelay' }),
  );
}
