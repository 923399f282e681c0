import { sum } from '#math/grid';
import { lazy } from '#math/memo';
import { limitedStations } from '../parameters/capacity';
import { isOpen, mixOf, ratesOf, runningClasses } from '../parameters/classes';
import {
  hasQueue,
  loadDependentRates,
  type Matrix,
  type NetworkParams,
  peakRate,
  type Station,
  serversOf,
  serviceRateAt,
} from '../parameters/network';
import { openWork } from './loads';
import { productFormFault } from './product-form';
import { demandsOf } from './traffic';

/** The terms of a closed class's asymptotic bounds. They hold whatever the other closed classes do. */
export interface Asymptotes {
  /** The least time that a cycle can spend at queues, and its time at delays. */
  D: number;
  Z: number;
  /** The least time between two cycles that the stations allow. */
  slowest: number;
}

/** The least and the greatest slowdown of a service, while up to this many jobs are present. */
function slowdownRange(station: Station, most: number): [number, number] {
  const listed = loadDependentRates(station)
    ?.slice(0, most)
    .map((rate, j) => (j + 1) / rate) ?? [1];
  const crowded = most / serviceRateAt(station, most);
  return [Math.min(...listed), Math.max(...listed, crowded)];
}

/** One class's demand at one queue. Under product form, open work ρ slows a single server to 1 − ρ for every class. */
interface Demand {
  D: number;
  /** It is a single server, in a network with product form. */
  simple: boolean;
  /** The least and the most time that the demand can take. */
  least: number;
  most: number;
  /** The least time between two cycles that the station allows. */
  interval: number;
}

/** Bounds on a class's response time, each null where it does not hold. */
type Range = [low: number | null, high: number | null];
const NONE: Range = [null, null];

export class Bounds {
  private readonly params: NetworkParams;
  private readonly limited: boolean;
  private readonly queues: Demand[][];
  /** Z_k. */
  readonly thinking: number[];

  constructor(params: NetworkParams, demands: Matrix) {
    const { stations } = params;
    this.params = params;
    this.limited = limitedStations(params).length > 0;
    this.thinking = demands.map((row) => sum(row.filter((_, i) => !hasQueue(stations[i]))));
    this.queues = demands.map(() => []);
    const work = openWork(params, demands);
    const productForm = !productFormFault(params);
    const jobs = Math.max(sum(mixOf(params)), 1);
    stations.forEach((station, i) => {
      if (!hasQueue(station)) return;
      const rho = this.limited ? 0 : work[i];
      const simple = productForm && serversOf(station) === 1 && !loadDependentRates(station);
      const slowed = simple ? 1 / (1 - rho) : 1;
      const [least] = slowdownRange(station, Infinity);
      const most = productForm && (simple || rho === 0) ? slowdownRange(station, jobs)[1] : Infinity;
      const spare = peakRate(station) - rho;
      demands.forEach(({ [i]: D }, k) => {
        if (D > 0)
          this.queues[k].push({ D, simple, least: D * slowed * least, most: D * slowed * most, interval: D / spare });
      });
    });
  }

  asymptotes(k: number): Asymptotes {
    const queues = this.queues[k];
    return {
      D: sum(queues.map(({ least }) => least)),
      Z: this.thinking[k],
      slowest: Math.max(0, ...queues.map(({ interval }) => interval)),
    };
  }

  asymptotic(k: number): Range {
    const { population } = this.params.classes[k];
    const { D, Z, slowest } = this.asymptotes(k);
    if (population === undefined) return this.limited ? NONE : [Z + D, null];
    // A blocked job may be held at a delay, which counts as thinking.
    if (this.limited && !this.params.stations.every(hasQueue)) return [D, null];
    const most = sum(this.queues[k].map((queue) => queue.most));
    return [Math.max(D, population * slowest - Z), Number.isFinite(most) ? most : null];
  }

  /** Zahorjan, Sevcik, Eager and Galler: one class at single servers lies between two networks of equal stations. */
  balanced(k: number, running: number[]): Range {
    const { params, thinking } = this;
    const [queues, N] = [this.queues[k], params.classes[k].population];
    const rivals = running.filter((l) => N === undefined || !isOpen(params.classes[l]));
    if (rivals.length > 1 || queues.length === 0 || !queues.every(({ simple }) => simple)) return NONE;
    const times = queues.map((queue) => (N === undefined ? queue.D : queue.least));
    const [D, Z, most] = [sum(times), thinking[k], Math.max(...times)];
    const mean = D / times.length;
    if (N === undefined) return [Z + D / (1 - ratesOf(params)[k] * mean), Z + D / (1 - ratesOf(params)[k] * most)];
    return [Math.max(N * most - Z, D + ((N - 1) * mean) / (1 + Z / D)), D + ((N - 1) * most) / (1 + Z / (N * D))];
  }
}

export function boundsSolution(params: NetworkParams, visits: () => Matrix) {
  const found = lazy(() => {
    const bounds = new Bounds(params, demandsOf(params, visits()));
    const running = runningClasses(params);
    return bounds.thinking.map((Z, k) => {
      const runs = running.includes(k);
      const { D, slowest } = bounds.asymptotes(k);
      const saturation = isOpen(params.classes[k]) || slowest === 0 ? null : (D + Z) / slowest;
      return {
        Z,
        saturation,
        outer: runs ? bounds.asymptotic(k) : NONE,
        inner: runs ? bounds.balanced(k, running) : NONE,
      };
    });
  });
  const time = (kind: 'outer' | 'inner', end: 0 | 1) => () => found().map((own) => own[kind][end]);
  // X = N / (R + Z), so each bound on the response time gives the opposite one on the throughput.
  const rate = (kind: 'outer' | 'inner', end: 0 | 1) => () =>
    found().map((own, k) => {
      const [R, N] = [own[kind][end], params.classes[k].population];
      return R === null || !N ? null : N / (R + own.Z);
    });
  return {
    saturationPopulation: () => found().map(({ saturation }) => saturation),
    throughputLowerBound: rate('outer', 1),
    throughputUpperBound: rate('outer', 0),
    responseLowerBound: time('outer', 0),
    responseUpperBound: time('outer', 1),
    balancedThroughputLowerBound: rate('inner', 1),
    balancedThroughputUpperBound: rate('inner', 0),
    balancedResponseLowerBound: time('inner', 0),
    balancedResponseUpperBound: time('inner', 1),
  };
}
