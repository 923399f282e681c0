import type { Work } from '../../../../../framework';
import { Convolver, type OnLattice, type PoolMeans } from './convolver';
import { budget, depthToLeaveOut, SERIES_BYTES, sweepsToJoin, sweepsToLeaveOut } from './cost';
import { indexOf, jobsAt, sampled, seenBy, vectorsSeen } from './lattice';
import { type Equilibria, isPool, log10Units, type Network, reduce, restore } from './reduction';

/** Progress is reported once in so many vectors. */
const BLOCK = 1 << 14;

/**
 * Load-dependent MVA takes the chance of an empty station as 1 less the rest, which cancels to noise that the recursion
 * then amplifies. Here the stretch at such a station comes from the constants of the network without it, all positive.
 */
function atPools(convolver: Convolver, vectors: number[]): Map<number, PoolMeans> {
  const whole = (value: OnLattice): OnLattice => {
    const table = new Float64Array(convolver.lattice.size).map((_, n) => value(n));
    return (n) => table[n];
  };
  return convolver.withPools(whole, (value) => sampled(vectors, value)).pools;
}

/** Mean value analysis (Reiser and Lavenberg): an arriving job sees the network as it is with that job taken out. */
export function mva(network: Network, work: Work, mixes: number[][]): Equilibria {
  const { populations } = network;
  const reduced = reduce(network);
  const { queues, delay } = reduced;
  const M = queues.length;
  const pooled = queues.filter(isPool);
  const forPools = pooled.length === 0 ? 0 : sweepsToJoin(queues) + sweepsToLeaveOut(pooled);
  const bytes = (8 * M) / (Math.max(...populations) + 1) + 8 * pooled.length + SERIES_BYTES * depthToLeaveOut(pooled);
  const onSweep = budget(populations, { sweeps: 2 * M + forPools, bytes }, work);
  const convolver = new Convolver(populations, reduced, onSweep);
  const { lattice } = convolver;
  const { size, strides, present } = lattice;
  const vectors = vectorsSeen(lattice, mixes);
  const pools = pooled.length === 0 ? new Map<number, PoolMeans>() : atPools(convolver, vectors);
  const [poolIndices, poolMeans] = [[...pools.keys()], [...pools.values()]];

  const D = Float64Array.from(populations.flatMap((_, k) => queues.map(({ demands }) => demands[k])));
  // The open classes take their share of a server first.
  const perSpare = Float64Array.from(queues, ({ speed, openWork }) => 1 / (speed - openWork));
  // The stretch that an arrival meets at each queue. Only the last longest stride of vectors is needed, in a ring.
  const rows = Math.max(1, ...strides.filter((_, k) => populations[k] > 0)) + 1;
  const S = new Float64Array(rows * M);
  const rowOf = (n: number): number => (n % rows) * M;
  const X = new Float64Array(populations.length);
  // G(n) = G(n − e_k) / X_k(n), along the path that fills the classes in the lattice's order.
  let log10Constant = log10Units(reduced, populations);

  const solveVector = (n: number): void => {
    const row = rowOf(n);
    for (let q = 0; q < M; q++) S[row + q] = 0;
    for (let bits = present[n]; bits !== 0; bits &= bits - 1) {
      const k = 31 - Math.clz32(bits & -bits);
      const before = rowOf(n - strides[k]);
      const own = k * M;
      let cycle = delay[k];
      for (let q = 0; q < M; q++) cycle += D[own + q] * S[before + q];
      const throughput = jobsAt(lattice, populations, n, k) / cycle;
      for (let q = 0; q < M; q++) S[row + q] += throughput * D[own + q] * S[before + q];
      X[k] = throughput;
      if (n < strides[k] * (populations[k] + 1) && (n + 1) % strides[k] === 0) log10Constant -= Math.log10(throughput);
    }
    for (let q = 0; q < M; q++) S[row + q] = (1 + S[row + q]) * perSpare[q];
    for (let p = 0; p < poolIndices.length; p++) S[row + poolIndices[p]] = poolMeans[p].stretch(n);
  };
  const kept: Record<number, { X: Float64Array; S: Float64Array }> = {};
  let n = 0;
  for (const wanted of vectors) {
    for (; n <= wanted; n++) {
      solveVector(n);
      if (n % BLOCK === BLOCK - 1 && M > 0) onSweep((2 * M * BLOCK) / size);
    }
    kept[wanted] = { X: X.slice(), S: S.slice(rowOf(wanted), rowOf(wanted) + M) };
  }

  return {
    log10Constant: n === size ? log10Constant : null,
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
