import type { Work } from '#framework';
import { Convolver, type OnLattice, type PoolMeans } from './convolver';
import { budget, depthToLeaveOut, SERIES_BYTES, sweepsToJoin, sweepsToLeaveOut } from './cost';
import { indexOf, sampled, seenBy, vectorsSeen } from './lattice';
import { Recursion } from './recursion';
import { type Equilibria, isPool, log10Units, type Network, reduce, restore } from './reduction';

/** Progress is reported once in so many vectors. */
const BLOCK = 1 << 14;

/**
 * Load-dependent MVA takes the chance of an empty station as 1 less the rest, which cancels to noise that the recursion
 * then amplifies. Here the stretch at such a station comes from the constants of the network without it, all positive.
 */
function atPools(convolver: Convolver, vectors: number[]): Map<number, PoolMeans<Float64Array>> {
  const whole = (value: OnLattice): Float64Array => {
    const table = new Float64Array(convolver.lattice.size);
    for (let n = 0; n < table.length; n++) table[n] = value(n);
    return table;
  };
  return convolver.withPools(whole, (value) => sampled(vectors, value)).pools;
}

/** Mean value analysis (Reiser and Lavenberg): an arriving job sees the network as it is with that job taken out. */
export function mva(network: Network, work: Work, mixes: number[][]): Equilibria {
  const { populations } = network;
  const reduced = reduce(network);
  const { queues } = reduced;
  const M = queues.length;
  const pooled = queues.filter(isPool);
  const forPools = pooled.length === 0 ? 0 : sweepsToJoin(queues) + sweepsToLeaveOut(pooled);
  const bytes = (8 * M) / (Math.max(...populations) + 1) + 8 * pooled.length + SERIES_BYTES * depthToLeaveOut(pooled);
  const onSweep = budget(populations, { sweeps: 2 * M + forPools, bytes }, work);
  const convolver = new Convolver(populations, reduced, onSweep);
  const { lattice } = convolver;
  const vectors = vectorsSeen(lattice, mixes);
  const pools = pooled.length === 0 ? new Map<number, PoolMeans<Float64Array>>() : atPools(convolver, vectors);
  const recursion = new Recursion(
    lattice,
    populations,
    reduced,
    [...pools].map(([queue, { stretch }]) => ({ queue, stretch })),
  );
  const kept: Record<number, { X: Float64Array; S: Float64Array }> = {};
  for (const wanted of vectors) {
    while (recursion.solved + BLOCK <= wanted) {
      recursion.advanceTo(recursion.solved + BLOCK);
      if (M > 0) onSweep((2 * M * BLOCK) / lattice.size);
    }
    recursion.advanceTo(wanted + 1);
    kept[wanted] = { X: recursion.X.slice(), S: recursion.stretch() };
  }

  return {
    log10Constant:
      recursion.solved === lattice.size ? recursion.log10Constant + log10Units(reduced, populations) : null,
    at(mix) {
      const at = indexOf(lattice, mix);
      return restore(network, reduced, mix, {
        throughput: (k) => kept[at].X[k],
        stretch: (arrival, q) => kept[seenBy(lattice, at, arrival)].S[q],
        perWork: (arrival, q) => pools.get(q)?.perWork?.(seenBy(lattice, at, arrival)),
      });
    },
  };
}
