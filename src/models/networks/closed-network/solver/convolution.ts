import type { Work } from '../../../../framework';
import { Convolver, hasSeveralServers } from './convolver';
import { budget, depthToLeaveOut, SERIES_BYTES, sweepsToJoin, sweepsToLeaveOut } from './cost';
import { indexOf } from './lattice';
import { type Equilibrium, type Network, type Queue, reduce, restore } from './network';
import { copyOf, log10At, quotient, type Series } from './series';

/**
 * The convolution algorithm. X_k = G(N − e_k) / G(N), and the stretch at a station with generating function g is the
 * coefficient at N − e_k of G · g′/g, over G(N − e_k). There g′/g = (1/c + P′/g) / (1 − x/c).
 */
export function convolution(network: Network, work: Work): Equilibrium {
  const { populations } = network;
  const reduced = reduce(network);
  const { queues } = reduced;
  const pools = queues.filter(hasSeveralServers);
  const onSweep = budget(
    populations,
    {
      sweeps: sweepsToJoin(queues) + queues.length + sweepsToLeaveOut(pools) + pools.length,
      bytes: SERIES_BYTES * (3 + depthToLeaveOut(pools)),
    },
    work,
  );
  const convolver = new Convolver(populations, reduced, onSweep);
  const last = convolver.lattice.size - 1;
  const lessOne = (k: number): number => last - convolver.lattice.strides[k];

  const withoutPools = convolver.constants(queues.filter((queue) => !hasSeveralServers(queue)));
  const G = convolver.joined(copyOf(withoutPools), pools);
  const seenOnArrival = (series: Series, queue: Queue): number[] => {
    convolver.overGeometric(series, queue);
    return populations.map((N, k) => (N > 0 ? quotient(series, lessOne(k), G, lessOne(k)) : 0));
  };
  const scratch = copyOf(G);
  const stretch = queues.map((queue) => {
    scratch.digits.set(G.digits);
    scratch.exponents.set(G.exponents);
    return seenOnArrival(scratch, queue).map((jobs) => jobs / queue.servers);
  });
  convolver.eachLeftOut(withoutPools, pools, (pool, others) => {
    const row = stretch[queues.indexOf(pool)];
    for (const [k, idle] of seenOnArrival(convolver.timesPolynomial(others, pool, 1), pool).entries()) row[k] += idle;
  });

  return restore(network, reduced, {
    throughput: (k) => quotient(G, lessOne(k), G, last),
    stretchAt: (k, q) => stretch[q][k],
    log10Constant: log10At(G, last),
  });
}

/** Each class's throughput at any mix up to the network's populations, all from one table of constants. */
export function throughputTable(network: Network, work: Work): (mix: number[]) => number[] {
  const reduced = reduce(network);
  const cost = { sweeps: sweepsToJoin(reduced.queues), bytes: 2 * SERIES_BYTES };
  const convolver = new Convolver(network.populations, reduced, budget(network.populations, cost, work));
  const G = convolver.constants(reduced.queues);
  return (mix) => {
    const n = indexOf(convolver.lattice, mix);
    return mix.map((N, k) => (N > 0 ? quotient(G, n - convolver.lattice.strides[k], G, n) / reduced.units[k] : 0));
  };
}
