import { erlangC } from '#math/erlang';
import { fullSpeed, lastSpeed, type Matrix, type Station, serversOf, speedsOf } from '../../parameters/network';
import { loneStation } from '../lone-station';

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
  /** A visit's mean time over its mean service time. For a class with no population, as a job from outside finds it. */
  stretch: Matrix;
  /** Likewise, the utilization that a unit of work in a unit of time causes. */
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
  /** Its speeds with 1, 2, … jobs, for as long as they differ from `speed`. */
  first: number[];
  /** c: its speed from there on, which is its number of servers unless it has speeds. */
  speed: number;
  /** Only where it has speeds: its highest speed with 1, 2, … jobs or more, to one past `first`. */
  full?: number[];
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

/** A share of a class's largest demand that no double could notice, and whose powers would underflow. */
const NEGLIGIBLE = 1e-120;

function canWait(station: Station, visitors: number, openWork: number): boolean {
  if (visitors === 0) return false;
  const spare = serversOf(station) - visitors;
  if (speedsOf(station) || spare < 0) return true;
  // Even if every circulating job held a server, the open classes might never fill the rest.
  return openWork > 0 && Number.isFinite(spare) && erlangC(spare, openWork) > 1e-18;
}

function speedsAt(station: Station, mostJobs: number): Pick<Queue, 'first' | 'speed' | 'full'> {
  const speeds = speedsOf(station)?.slice(0, mostJobs);
  const speed = speeds?.at(-1) ?? lastSpeed(station);
  if (!speeds) return { speed, first: Array.from({ length: speed - 1 }, (_, j) => j + 1) };
  return { speed, first: speeds.slice(0, -1), full: speeds.map((_, j) => fullSpeed(station, j + 1)) };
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
      const speeds = speedsAt(station, openWork[i] > 0 ? Number.POSITIVE_INFINITY : visitors + 1);
      queues.push({ station: i, openWork: openWork[i], demands: scaled, ...speeds });
    } else for (const k of delay.keys()) delay[k] += scaled[k];
  });
  return { queues, delay, units };
}

/** What a method found at one mix. An arrival is of a class with jobs, or else null, from outside. */
interface Found {
  throughput(k: number): number;
  stretch(arrival: number | null, queue: number): number;
  /** Left out where it does not depend on the jobs present. */
  perWork?(arrival: number | null, queue: number): number | undefined;
}

/** Undoes `reduce`. */
export function restore(network: Network, { queues, units }: Reduced, mix: number[], found: Found): Equilibrium {
  const alone = network.stations.map((station, i) => loneStation(station, network.openWork[i]));
  const [stretch, perWork] = (['stretch', 'perWork'] as const).map((what) =>
    mix.map((N, k) => {
      const row = alone.map((slowdown) => slowdown[what]);
      queues.forEach(({ station }, q) => {
        row[station] = found[what]?.(N > 0 ? k : null, q) ?? row[station];
      });
      return row;
    }),
  );
  return { throughput: mix.map((N, k) => (N > 0 ? found.throughput(k) / units[k] : 0)), stretch, perWork };
}

/** What the classes' own units of time add to the logarithm of the constant at this mix. */
export function log10Units({ units }: Reduced, mix: number[]): number {
  return mix.reduce((total, N, k) => total + N * Math.log10(units[k]), 0);
}

/** Its speed depends on the jobs present, so what an arrival meets there needs the network without it. */
export function isPool({ first }: Queue): boolean {
  return first.length > 0;
}
