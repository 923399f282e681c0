import type { Cell } from '#framework';
import { calc, type Sheet } from '#framework/working';
import { wholeNumbers } from '#math/grid';
import { poissonAtLeast, poissonTerm } from '#math/poisson';
import type { Chain } from '../solver/chain';
import { meanPotentialServices } from '../solver/stability';

import type { Period } from './period';

const tex = String.raw;
const ORDER_SHOWN = 7;

/** P(K′ = to | K = from), by the number x that leave. */
export function transition({ system, N, a }: Chain, from: number, to: number): number {
  const [d, present] = [meanPotentialServices(system), Math.min(from, N)];
  let total = poissonAtLeast(present, d) * poissonTerm(to - from + present, a);
  for (let x = 0; x < present; x++) total += poissonTerm(x, d) * poissonTerm(to - from + x, a);
  return total;
}

/** The paper's d and g, each with one term evaluated. */
export function writeCounts(sheet: Sheet, { lambda, mu, T, active }: Period): void {
  sheet.step(
    'Services and arrivals in one period',
    tex`Both counts have Poisson distributions. A period has time for $\ell$ services with probability $d_\ell$, and ` +
      'it brings $m$ new events with probability $g_m$.',
  );
  sheet.result('poisson-counts', () => {
    sheet.tex(
      tex`d_\ell = \frac{(\mu T_S)^\ell}{\ell!}\,e^{-\mu T_S}, \qquad g_m = \frac{(\lambda T)^m}{m!}\,e^{-\lambda T}`,
    );
    sheet.let('d_1', calc`${mu} * ${active} * exp(-(${mu} * ${active}))`);
    sheet.let('g_1', calc`${lambda} * ${T} * exp(-(${lambda} * ${T}))`);
  });
}

export function writeChain(sheet: Sheet, chain: Chain): void {
  sheet.step(
    'The embedded Markov chain',
    'Just after a tick, the secondary queue is empty unless the primary system is full, so the total $K$ describes both ' +
      tex`queues. If $K = i$, then $n = \min(i, N)$ events are in the primary system. Either $\ell < n$ of them depart ` +
      'during the period, or all $n$ do. The new arrivals then bring the total to $k$ with this probability:',
  );
  sheet.tex(tex`P_{ik} = \sum_{\ell=0}^{n-1} d_\ell\,g_{k-i+\ell} + P(D \ge n)\,g_{k-i+n}`);
  // Far below the size of a batch, every entry is almost 0.
  const first = Math.max(Math.floor(chain.a) - Math.floor(ORDER_SHOWN / 2), 0);
  const states = wholeNumbers(first, first + ORDER_SHOWN - 1);
  sheet.say(
    `The transition matrix is infinite. This is ${first === 0 ? 'its top left corner' : tex`the part around $K = \lambda T$`}:`,
  );
  const row = (from: number): Cell[] => [String(from), ...states.map((to) => transition(chain, from, to)), '…'];
  sheet.show({
    kind: 'table',
    columns: ['From i to k', ...states.map(String), '…'],
    rows: [...states.map(row), [...states.map(() => '⋮'), '⋮', '⋱']],
  });
}
