import type { Work } from '#framework';
import { Convolver, type OnLattice } from './convolver';
import { budget, depthToLeaveOut, SERIES_BYTES, sweepsToJoin, sweepsToLeaveOut } from './cost';
import { indexOf, sampled, seenBy, vectorsSeen } from './lattice';
import { type Equilibria, isLoadDependent, log10Units, type Network, type Reduced, reduce, restore } from './reduction';
import { copyOf, log10At, quotient } from './series';

/**
 * Buzen's convolution algorithm. X_k = G(N − e_k) / G(N). The slowdown at a station with the generating function g is
 * the coefficient of G · g′/g over that of G, at the population that the arrival sees. At a fixed rate c, g′/g = 1/(c −
 * x).
 */
export function convolution(network: Network, work: Work, mixes: number[][]): Equilibria {
  const { populations } = network;
  const reduced = reduce(network);
  const { queues } = reduced;
  const dependentQueues = queues.filter(isLoadDependent);
  const sweeps = sweepsToJoin(queues) + queues.length - dependentQueues.length + sweepsToLeaveOut(dependentQueues);
  const bytes = SERIES_BYTES * (3 + depthToLeaveOut(dependentQueues));
  const convolver = new Convolver(populations, reduced, budget(populations, { sweeps, bytes }, work));
  const { lattice } = convolver;
  const vectors = vectorsSeen(lattice, mixes);
  const keep = (value: OnLattice): OnLattice => sampled(vectors, value);

  const { G, dependent } = convolver.withLoadDependent(keep, keep);
  const scratch = copyOf(G);
  const slowdown = queues.map((queue, q) => {
    const means = dependent.get(q);
    if (means) return means.slowdown;
    convolver.overGeometric(G, queue, 1 / queue.rate, scratch);
    return keep((n) => quotient(scratch, n, G, n));
  });

  return {
    log10Constant: log10At(G, lattice.size - 1) + log10Units(reduced, populations),
    at(mix) {
      const n = indexOf(lattice, mix);
      return restore(network, reduced, mix, {
        throughput: (k) => quotient(G, seenBy(lattice, n, k), G, n),
        slowdown: (arrival, q) => slowdown[q](seenBy(lattice, n, arrival)),
        perWork: (arrival, q) => dependent.get(q)?.perWork?.(seenBy(lattice, n, arrival)),
      });
    },
  };
}

function forConstants({ populations }: Network, reduced: Reduced, work: Work): Convolver {
  const cost = { sweeps: sweepsToJoin(reduced.queues), bytes: 3 * SERIES_BYTES };
  return new Convolver(populations, reduced, budget(populations, cost, work));
}

/** Each class's throughput at any mix up to the network's populations, all from one table of constants. */
export function throughputTable(network: Network, work: Work): (mix: number[]) => number[] {
  const reduced = reduce(network);
  const convolver = forConstants(network, reduced, work);
  const G = convolver.constants(reduced.queues);
  return (mix) => {
    const n = indexOf(convolver.lattice, mix);
    return mix.map((N, k) => (N > 0 ? quotient(G, n - convolver.lattice.strides[k], G, n) / reduced.units[k] : 0));
  };
}

/** Buzen's table at these mixes, as logarithms: the delays' column (with no station), then one as each queue joins. */
export function constantsTable(
  network: Network,
  work: Work,
  mixes: number[][],
): { station?: number; logs: number[] }[] {
  const reduced = reduce(network);
  const convolver = forConstants(network, reduced, work);
  let G = convolver.constants([]);
  const logs = (): number[] =>
    mixes.map((mix) => log10At(G, indexOf(convolver.lattice, mix)) + log10Units(reduced, mix));
  return [
    { logs: logs() },
    ...reduced.queues.map((queue) => {
      G = convolver.joined(G, [queue]);
      return { station: queue.station, logs: logs() };
    }),
  ];
}
