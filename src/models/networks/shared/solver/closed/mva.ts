import type { Work } from '#framework';
import { Convolver, type LoadDependentMeans, type OnLattice } from './convolver';
import { budget, depthToLeaveOut, SERIES_BYTES, sweepsToJoin, sweepsToLeaveOut } from './cost';
import { indexOf, sampled, seenBy, vectorsSeen } from './lattice';
import { Recursion } from './recursion';
import { type Equilibria, isLoadDependent, log10Units, type Network, reduce, restore } from './reduction';

/** Progress is reported once in so many vectors. */
const BLOCK = 1 << 14;

/**
 * Textbook load-dependent MVA finds the probability of an empty station as 1 minus the rest, which is numerically
 * unstable. Here the slowdown at such a station comes from the constants of the network without it, which are all
 * positive.
 */
function atLoadDependent(convolver: Convolver, vectors: number[]): Map<number, LoadDependentMeans<Float64Array>> {
  const whole = (value: OnLattice): Float64Array => {
    const table = new Float64Array(convolver.lattice.size);
    for (let n = 0; n < table.length; n++) table[n] = value(n);
    return table;
  };
  return convolver.withLoadDependent(whole, (value) => sampled(vectors, value)).dependent;
}

/** Mean value analysis (Reiser and Lavenberg): an arriving job sees the network as it is with that job taken out. */
export function mva(network: Network, work: Work, mixes: number[][]): Equilibria {
  const { populations } = network;
  const reduced = reduce(network);
  const { queues } = reduced;
  const M = queues.length;
  const dependentQueues = queues.filter(isLoadDependent);
  const dependentSweeps = dependentQueues.length === 0 ? 0 : sweepsToJoin(queues) + sweepsToLeaveOut(dependentQueues);
  const bytes =
    (8 * M) / (Math.max(...populations) + 1) +
    8 * dependentQueues.length +
    SERIES_BYTES * depthToLeaveOut(dependentQueues);
  const onSweep = budget(populations, { sweeps: 2 * M + dependentSweeps, bytes }, work);
  const convolver = new Convolver(populations, reduced, onSweep);
  const { lattice } = convolver;
  const vectors = vectorsSeen(lattice, mixes);
  const dependent =
    dependentQueues.length === 0
      ? new Map<number, LoadDependentMeans<Float64Array>>()
      : atLoadDependent(convolver, vectors);
  const recursion = new Recursion(
    lattice,
    populations,
    reduced,
    [...dependent].map(([queue, { slowdown }]) => ({ queue, slowdown })),
  );
  const kept: Record<number, { X: Float64Array; S: Float64Array }> = {};
  for (const wanted of vectors) {
    while (recursion.solved + BLOCK <= wanted) {
      recursion.advanceTo(recursion.solved + BLOCK);
      if (M > 0) onSweep((2 * M * BLOCK) / lattice.size);
    }
    recursion.advanceTo(wanted + 1);
    kept[wanted] = { X: recursion.X.slice(), S: recursion.slowdown() };
  }

  return {
    log10Constant:
      recursion.solved === lattice.size ? recursion.log10Constant + log10Units(reduced, populations) : null,
    at(mix) {
      const at = indexOf(lattice, mix);
      return restore(network, reduced, mix, {
        throughput: (k) => kept[at].X[k],
        slowdown: (arrival, q) => kept[seenBy(lattice, at, arrival)].S[q],
        perWork: (arrival, q) => dependent.get(q)?.perWork?.(seenBy(lattice, at, arrival)),
      });
    },
  };
}
