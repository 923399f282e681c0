import type { Cell } from '#framework';
import type { Sheet } from '#framework/working';
import { wholeNumbers } from '#math/grid';
import { poissonAtLeast, poissonTerm } from '#math/poisson';
import type { Chain } from '../solver/chain';
import { meanPotentialServices } from '../solver/stability';

const ORDER_SHOWN = 7;

/** P(K′ = to | K = from), by the number x that leave. */
export function transition({ system, N, a }: Chain, from: number, to: number): number {
  const [d, present] = [meanPotentialServices(system), Math.min(from, N)];
  let total = poissonAtLeast(present, d) * poissonTerm(to - from + present, a);
  for (let x = 0; x < present; x++) total += poissonTerm(x, d) * poissonTerm(to - from + x, a);
  return total;
}

export function writeChain(sheet: Sheet, chain: Chain): void {
  sheet.step(
    'The embedded chain',
    'Just after a tick, events wait outside only if the primary system is full, so their total $K$ describes both ' +
      'queues. Of $i$ events, $n = \\min(i, N)$ are inside. Write $d_x = P(D = x)$ and $g_x = P(G = x)$. Either fewer ' +
      'than $n$ leave, or all $n$ do, and then the new ones are added:',
  );
  sheet.tex('P_{ik} = \\sum_{x=0}^{n-1} d_x\\,g_{k-i+x} + P(D \\ge n)\\,g_{k-i+n}');
  // Far below the size of a batch, every entry is almost 0.
  const first = Math.max(Math.floor(chain.a) - Math.floor(ORDER_SHOWN / 2), 0);
  const states = wholeNumbers(first, first + ORDER_SHOWN - 1);
  sheet.say(`The transition matrix is infinite. This is ${first === 0 ? 'its corner' : 'its part around $K = a$'}:`);
  const row = (from: number): Cell[] => [String(from), ...states.map((to) => transition(chain, from, to)), '…'];
  sheet.show({
    kind: 'table',
    columns: ['From i to k', ...states.map(String), '…'],
    rows: [...states.map(row), [...states.map(() => '⋮'), '⋮', '⋱']],
  });
}
