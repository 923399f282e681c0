import type { Work } from '../../../../framework';
import { Convolver, hasSeveralServers } from './convolver';
import { budget, depthToLeaveOut, SERIES_BYTES, sweepsToJoin, sweepsToLeaveOut } from './cost';
import { jobsAt } from './lattice';
import { type Equilibrium, type Network, type Queue, reduce, restore } from './network';
import { copyOf, quotient } from './series';

/** Progress is reported once in so many vectors. */
const BLOCK = 1 << 14;

/**
 * For each queue with several servers and each population vector, Σ_j (c − 1 − j) p(j | n) / c: the servers that stay
 * idle when one more job comes. Load-dependent MVA takes p(0 | n) as 1 less the rest, which cancels to noise that the
 * recursion then amplifies. Here it comes from the constants of the network without the station, which are positive.
 */
function idleServers(convolver: Convolver, queues: Queue[]): Map<number, Float64Array> {
  const idle = new Map<number, Float64Array>();
  const pools = queues.filter(hasSeveralServers);
  if (pools.length === 0) return idle;
  const withoutPools = convolver.constants(queues.filter((queue) => !hasSeveralServers(queue)));
  const G = convolver.joined(copyOf(withoutPools), pools);
  convolver.eachLeftOut(withoutPools, pools, (pool, others) => {
    const weighted = convolver.timesPolynomial(others, pool, 1);
    idle.set(
      queues.indexOf(pool),
      weighted.digits.map((_, n) => quotient(weighted, n, G, n)),
    );
  });
  return idle;
}

/** Mean value analysis (Reiser and Lavenberg): an arriving job sees the network as it is with that job taken out. */
export function mva(network: Network, work: Work): Equilibrium {
  const { populations } = network;
  const reduced = reduce(network);
  const { queues, delay } = reduced;
  const M = queues.length;
  const pools = queues.filter(hasSeveralServers);
  const forPools = pools.length === 0 ? 0 : sweepsToJoin(queues) + sweepsToLeaveOut(pools);
  const bytes = (8 * M) / (Math.max(...populations) + 1) + 8 * pools.length + SERIES_BYTES * depthToLeaveOut(pools);
  const onSweep = budget(populations, { sweeps: 2 * M + forPools, bytes }, work);
  const convolver = new Convolver(populations, reduced, onSweep);
  const idle = idleServers(convolver, queues);
  const [poolIndices, idleTables] = [[...idle.keys()], [...idle.values()]];
  const { lattice } = convolver;
  const { size, strides, present } = lattice;

  const D = Float64Array.from(populations.flatMap((_, k) => queues.map(({ demands }) => demands[k])));
  const perServer = Float64Array.from(queues, ({ servers }) => 1 / servers);
  // The stretch that an arrival meets at each queue. Only the last longest stride of vectors is needed, in a ring.
  const rows = Math.max(1, ...strides.filter((_, k) => populations[k] > 0)) + 1;
  const S = new Float64Array(rows * M);
  const rowOf = (n: number): number => (n % rows) * M;
  const X = new Float64Array(populations.length);
  // G(n) = G(n − e_k) / X_k(n), along the path that fills the classes in the lattice's order.
  let log10Constant = 0;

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
    for (let q = 0; q < M; q++) S[row + q] = (1 + S[row + q]) * perServer[q];
    for (let p = 0; p < poolIndices.length; p++) S[row + poolIndices[p]] += idleTables[p][n];
  };
  for (let n = 0; n < size; n++) {
    solveVector(n);
    if (n % BLOCK === BLOCK - 1 && M > 0) onSweep((2 * M * BLOCK) / size);
  }

  return restore(network, reduced, {
    throughput: (k) => X[k],
    stretchAt: (k, q) => S[rowOf(size - 1 - strides[k]) + q],
    log10Constant,
  });
}
