import { erlangC } from '#math/erlang';
import {
  limitingRate,
  loadDependentRates,
  type Matrix,
  peakRate,
  type Station,
  serversOf,
} from '../../parameters/network';
import { isolatedStation } from '../isolated-station';

/** All that a product-form network's measures depend on. */
export interface Network {
  /** N_k, which is 0 for an open class. A class with jobs has some demand. */
  populations: number[];
  /** D_ki = visits × service time. */
  demands: Matrix;
  stations: Station[];
  /** ρ_i: the work that the open classes bring in a unit of time. */
  openWork: number[];
}

export interface Equilibrium {
  /** X_k of the closed classes, in cycles a unit of time. */
  throughput: number[];
  /** A visit's mean time over its mean service time. A class with no population arrives from outside. */
  slowdown: Matrix;
  /** The utilization per unit of offered work, indexed likewise. */
  perWork: Matrix;
}

/** A method's results at the mixes that it was asked for. */
export interface Equilibria {
  at(mix: number[]): Equilibrium;
  /** Of the normalizing constant G(N), with G(0) = 1. An approximation has none. */
  log10Constant: number | null;
}

/** A station at which circulating jobs can wait. */
export interface Queue {
  station: number;
  /** Its service rates with 1, 2, … jobs, up to where `rate` takes over. */
  first: number[];
  /** c: its service rate with any more jobs. Without load-dependent rates, this is the number of servers. */
  rate: number;
  /** Only with load-dependent rates: the highest rate with at least 1, 2, … jobs. It is one longer than `first`. */
  peak?: number[];
  openWork: number;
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

/** A demand below this fraction of its class's largest has no effect on a double, and its powers would underflow. */
const NEGLIGIBLE = 1e-120;

function canWait(station: Station, visitors: number, openWork: number): boolean {
  if (visitors === 0) return false;
  const spare = serversOf(station) - visitors;
  if (loadDependentRates(station) || spare < 0) return true;
  // Even if every circulating job held a server, the open classes might never fill the rest.
  return openWork > 0 && Number.isFinite(spare) && erlangC(spare, openWork) > 1e-18;
}

function ratesUpTo(station: Station, maxJobs: number): Pick<Queue, 'first' | 'rate' | 'peak'> {
  const rates = loadDependentRates(station)?.slice(0, maxJobs);
  const rate = rates?.at(-1) ?? limitingRate(station);
  if (!rates) return { rate, first: Array.from({ length: rate - 1 }, (_, j) => j + 1) };
  return { rate, first: rates.slice(0, -1), peak: rates.map((_, j) => peakRate(station, j + 1)) };
}

export function reduce({ populations, demands, stations, openWork }: Network): Reduced {
  const units = demands.map((row) => Math.max(...row) || 1);
  const delay = populations.map(() => 0);
  const queues: Queue[] = [];
  stations.forEach((station, i) => {
    const scaled = Float64Array.from(demands, (row, k) =>
      populations[k] > 0 && row[i] / units[k] > NEGLIGIBLE ? row[i] / units[k] : 0,
    );
    const visitors = populations.reduce((total, N, k) => total + (demands[k][i] > 0 ? N : 0), 0);
    if (canWait(station, visitors, openWork[i])) {
      const rates = ratesUpTo(station, openWork[i] > 0 ? Number.POSITIVE_INFINITY : visitors + 1);
      queues.push({ station: i, openWork: openWork[i], demands: scaled, ...rates });
    } else for (const k of delay.keys()) delay[k] += scaled[k];
  });
  return { queues, delay, units };
}

/** What a method found at one mix. An arrival is of a class with jobs, or else null, from outside. */
interface Found {
  throughput(k: number): number;
  slowdown(arrival: number | null, queue: number): number;
  /** Left out where it does not depend on the jobs present. */
  perWork?(arrival: number | null, queue: number): number | undefined;
}

/** Undoes `reduce`. */
export function restore(network: Network, { queues, units }: Reduced, mix: number[], found: Found): Equilibrium {
  const alone = network.stations.map((station, i) => isolatedStation(station, network.openWork[i]));
  const [slowdown, perWork] = (['slowdown', 'perWork'] as const).map((what) =>
    mix.map((N, k) => {
      const row = alone.map((means) => means[what]);
      queues.forEach(({ station }, q) => {
        row[station] = found[what]?.(N > 0 ? k : null, q) ?? row[station];
      });
      return row;
    }),
  );
  return { throughput: mix.map((N, k) => (N > 0 ? found.throughput(k) / units[k] : 0)), slowdown, perWork };
}

/** What the classes' own units of time add to the logarithm of the constant at this mix. */
export function log10Units({ units }: Reduced, mix: number[]): number {
  return mix.reduce((total, N, k) => total + N * Math.log10(units[k]), 0);
}

/** A load-dependent queue, such as one of several servers. Its means need the constants of the network without it. */
export function isLoadDependent({ first }: Queue): boolean {
  return first.length > 0;
}
