import { brief, type Work } from '#framework';
import { abridged, calc, named, sumOf } from '#framework/working';
import { sum } from '#math/grid';
import { byFlowEquivalent, memoryChain } from '../solver/memory';
import { wholeNetwork } from './closed';
import { type Column, type NetworkSheet, tableOf, workedClasses } from './notation';

/** Jobs that wait for memory, by the flow-equivalent station. */
export function waitingForMemory(on: NetworkSheet, work: Work): void {
  const { sheet, params, names, running } = on;
  const chain = memoryChain(params, on.visits, work);
  const steady = byFlowEquivalent(params, on.visits, chain);
  const byMix = new Map<string, { mix: number[]; p: number }>();
  chain.states.forEach(({ active }, n) => {
    byMix.set(`${active}`, { mix: active, p: (byMix.get(`${active}`)?.p ?? 0) + chain.probabilities[n] });
  });
  const mixes = [...byMix.values()].sort((a, b) => sum(a.mix) - sum(b.mix));
  const rows = abridged(mixes.length, 12);
  const inMemory: Column = { heading: 'In memory n', cell: (row) => running.map((k) => mixes[row].mix[k]).join(', ') };

  sheet.step(
    'Build the flow-equivalent station',
    'Remove the delay stations, and find the throughput $X(n)$ of the rest for each population $n$ that fits in memory. ' +
      'The flow-equivalent station is one load-dependent station that works at the rate $X(n)$ whenever it holds $n$ jobs. ' +
      'This is an approximation, because the real queues need time to settle after $n$ changes.',
  );
  const rateOf = (k: number): Column => ({
    heading: running.length > 1 ? `X(n) of ${names.classes[k]}` : 'X(n)',
    dimension: 'rate',
    cell: (row) => chain.central(mixes[row].mix).throughput[k],
  });
  sheet.show(tableOf(rows, [inMemory, ...running.map(rateOf)]));

  sheet.step(
    'Solve that station together with the delay stations',
    `Jobs arrive when they finish thinking, and wait while memory is full. This is a Markov chain with ${brief(chain.states.length)} states. ` +
      'It gives the probability $p(n)$ that $n$ jobs are in memory, the mean number $A$ in memory, and the mean number $B$ waiting for it.',
  );
  sheet.show(tableOf(rows, [inMemory, { heading: 'p(n)', cell: (row) => mixes[row].p }]));
  for (const k of workedClasses(running)) {
    const terms = mixes
      .filter(({ mix }) => mix[k] > 0)
      .map(
        ({ mix, p }) => calc`${named('p(n)', p)} * ${named(`${on.of('X', k)}(n)`, chain.central(mix).throughput[k])}`,
      );
    const [A, B] = [
      named(on.of('A', k), steady.inMemory?.[k] ?? 0),
      named(on.of('B', k), steady.awaitingMemory?.[k] ?? 0),
    ];
    const about = { tag: names.classes[k], approximate: true };
    const X = sheet.let(on.of('X', k), sumOf('_n', terms), { ...about, dimension: 'rate', measure: `throughput.${k}` });
    sheet.let(on.of('R', k), calc`(${A} + ${B}) / ${X}`, {
      ...about,
      dimension: 'time',
      measure: `classResponseTime.${k}`,
    });
  }
  wholeNetwork(on, steady);
}
