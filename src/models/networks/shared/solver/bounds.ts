import { sum } from '../../../../math/grid';
import { lazy } from '../../../../math/memo';
import { isOpen, mixOf, ratesOf, runningClasses } from '../parameters/classes';
import {
  fullSpeed,
  hasQueue,
  type Matrix,
  type NetworkParams,
  type Station,
  serversOf,
  speedAt,
  speedsOf,
} from '../parameters/network';
import { limitedStations } from '../parameters/rooms';
import { openWork } from './loads';
import { productFormFault } from './product-form';
import { demandsOf } from './traffic';

/** What a closed class's asymptotic bounds are made of. They hold whatever the other closed classes do. */
export interface Asymptotes {
  /** The least time that a cycle can spend at queues, and its time at delays. */
  D: number;
  Z: number;
  /** The least time between two cycles that the stations allow. */
  slowest: number;
}

/** The least and the most that a service can be stretched while up to this many jobs are present. */
function stretchRange(station: Station, most: number): [number, number] {
  const listed = speedsOf(station)
    ?.slice(0, most)
    .map((speed, j) => (j + 1) / speed) ?? [1];
  const crowded = most / speedAt(station, most);
  return [Math.min(...listed), Math.max(...listed, crowded)];
}

function isSingleServer(station: Station): boolean {
  return serversOf(station) === 1 && !speedsOf(station);
}

/** A class's demands at queues. Under product form, open work ρ slows a single server to 1 − ρ for every class. */
function queuesOf(params: NetworkParams, demands: Matrix, k: number) {
  const work = limitedStations(params).length > 0 ? [] : openWork(params, demands);
  const slowed = !productFormFault(params);
  const jobs = sum(mixOf(params));
  return params.stations.flatMap((station, i) => {
    if (!hasQueue(station) || demands[k][i] === 0) return [];
    const [D, rho] = [demands[k][i], work[i] ?? 0];
    const simple = slowed && isSingleServer(station);
    const [least, most] = stretchRange(station, rho > 0 && !simple ? Infinity : Math.max(jobs, 1));
    const time = simple ? D / (1 - rho) : D;
    return [{ D, simple, least: time * least, most: time * most, gap: D / (fullSpeed(station) - rho), station }];
  });
}

function thinkingOf({ stations }: NetworkParams, demands: number[]): number {
  return sum(demands.filter((_, i) => !hasQueue(stations[i])));
}

export function asymptotesOf(params: NetworkParams, demands: Matrix, k: number): Asymptotes {
  const queues = queuesOf(params, demands, k);
  // More jobs may make a station with speeds faster than it is with the present ones.
  const fastest = queues.map(({ D, least, station }) =>
    Math.min(least, speedsOf(station) ? D * stretchRange(station, Infinity)[0] : least),
  );
  return { D: sum(fastest), Z: thinkingOf(params, demands[k]), slowest: Math.max(0, ...queues.map(({ gap }) => gap)) };
}

/** Bounds on a class's response time, each null where it does not hold. */
type Range = [low: number | null, high: number | null];
const NONE: Range = [null, null];

function asymptotic(params: NetworkParams, demands: Matrix, k: number): Range {
  const { population } = params.classes[k];
  const { D, Z, slowest } = asymptotesOf(params, demands, k);
  const limited = limitedStations(params).length > 0;
  if (population === undefined) {
    const unqueued = queuesOf(params, demands, k).map(
      ({ D: own, station }) => own * stretchRange(station, Infinity)[0],
    );
    return limited ? NONE : [Z + sum(unqueued), null];
  }
  // A blocked job may be held at a delay, which counts as thinking.
  if (limited && params.stations.some((station) => !hasQueue(station))) return [D, null];
  const most = productFormFault(params) ? Infinity : sum(queuesOf(params, demands, k).map((queue) => queue.most));
  return [Math.max(D, population * slowest - Z), Number.isFinite(most) ? most : null];
}

/** Zahorjan, Sevcik, Eager and Galler: one class at single servers lies between two networks of equal stations. */
function balanced(params: NetworkParams, demands: Matrix, k: number): Range {
  const queues = queuesOf(params, demands, k);
  const { population: N } = params.classes[k];
  const rivals = runningClasses(params).filter((l) => N === undefined || !isOpen(params.classes[l]));
  if (rivals.length > 1 || queues.length === 0 || !queues.every(({ simple }) => simple)) return NONE;
  const times = queues.map((queue) => (N === undefined ? queue.D : queue.least));
  const [D, Z, most] = [sum(times), thinkingOf(params, demands[k]), Math.max(...times)];
  const mean = D / times.length;
  if (N === undefined) return [Z + D / (1 - ratesOf(params)[k] * mean), Z + D / (1 - ratesOf(params)[k] * most)];
  return [Math.max(N * most - Z, D + ((N - 1) * mean) / (1 + Z / D)), D + ((N - 1) * most) / (1 + Z / (N * D))];
}

export function boundsSolution(params: NetworkParams, visits: () => Matrix) {
  const demands = lazy(() => demandsOf(params, visits()));
  const rangesBy = (bound: typeof balanced): (() => Range[]) =>
    lazy(() => {
      const running = runningClasses(params);
      return params.classes.map((_, k) => (running.includes(k) ? bound(params, demands(), k) : NONE));
    });
  const [outer, inner] = [rangesBy(asymptotic), rangesBy(balanced)];
  const time = (ranges: () => Range[], end: 0 | 1) => () => ranges().map((range) => range[end]);
  // X = N / (R + Z), so each bound on the response time gives the opposite one on the throughput.
  const rate = (ranges: () => Range[], end: 0 | 1) => () =>
    ranges().map(({ [end]: R }, k) => {
      const { population } = params.classes[k];
      return R === null || !population ? null : population / (R + thinkingOf(params, demands()[k]));
    });
  return {
    throughputLowerBound: rate(outer, 1),
    throughputUpperBound: rate(outer, 0),
    responseLowerBound: time(outer, 0),
    responseUpperBound: time(outer, 1),
    balancedThroughputLowerBound: rate(inner, 1),
    balancedThroughputUpperBound: rate(inner, 0),
    balancedResponseLowerBound: time(inner, 0),
    balancedResponseUpperBound: time(inner, 1),
  };
}
