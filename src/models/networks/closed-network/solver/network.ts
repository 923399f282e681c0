import type { Matrix } from '../../shared/stations';

/** All that a product-form closed network's measures depend on. */
export interface Network {
  /** N_k. A class with jobs has some demand. */
  populations: number[];
  /** D_ki = visits × service time. */
  demands: Matrix;
  /** Infinity at a delay. */
  servers: number[];
}

export interface Equilibrium {
  /** X_k, in cycles a unit of time. */
  throughput: number[];
  /** A visit's mean time over its mean service time, for a class that visits the station. */
  stretch: Matrix;
  /** Of the normalizing constant G(N); an approximation has none. */
  log10Constant: number | null;
}

/** A station at which jobs can wait. */
export interface Queue {
  station: number;
  servers: number;
  /** By class, in the class's own unit of time. */
  demands: Float64Array;
}

/** A network as the solvers want it: only queues that can form, and each class's largest demand scaled to 1. */
export interface Reduced {
  queues: Queue[];
  /** Z_k: the demand at all other stations together. */
  delay: number[];
  /** Each class's unit of time. */
  units: number[];
}

/** A share of a class's largest demand that no double could notice, and whose powers would underflow. */
const NEGLIGIBLE = 1e-120;

export function reduce({ populations, demands, servers }: Network): Reduced {
  const units = demands.map((row) => Math.max(...row) || 1);
  const delay = populations.map(() => 0);
  const queues: Queue[] = [];
  servers.forEach((c, station) => {
    const scaled = Float64Array.from(demands, (row, k) =>
      populations[k] > 0 && row[station] / units[k] > NEGLIGIBLE ? row[station] / units[k] : 0,
    );
    const visitors = populations.reduce((total, N, k) => total + (demands[k][station] > 0 ? N : 0), 0);
    if (c < visitors) queues.push({ station, servers: c, demands: scaled });
    else for (const k of delay.keys()) delay[k] += scaled[k];
  });
  return { queues, delay, units };
}

/** Undoes `reduce`. `stretchAt` takes an index into the queues, and is asked only about classes with jobs. */
export function restore(
  { populations, servers }: Network,
  { queues, units }: Reduced,
  found: { throughput(k: number): number; stretchAt(k: number, queue: number): number; log10Constant: number | null },
): Equilibrium {
  const stretch = populations.map((N, k) => {
    const row = servers.map(() => 1);
    if (N > 0) for (const [q, { station }] of queues.entries()) row[station] = found.stretchAt(k, q);
    return row;
  });
  const log10Units = populations.reduce((total, N, k) => total + N * Math.log10(units[k]), 0);
  return {
    throughput: populations.map((N, k) => (N > 0 ? found.throughput(k) / units[k] : 0)),
    stretch,
    log10Constant: found.log10Constant === null ? null : found.log10Constant + log10Units,
  };
}
