import { sum } from '#math/grid';
import { ratesOf, routeOf } from '../parameters/classes';
import {
  fullSpeed,
  hasQueue,
  lastSpeed,
  type Matrix,
  type NetworkParams,
  speedAt,
  speedsOf,
} from '../parameters/network';
import { hasRooms, placesAt } from '../parameters/rooms';
import { demandsOf, openVisits, visitsOf } from './traffic';

/** The work that the open classes bring each station in a unit of time. */
export function openWork(params: NetworkParams, demands: Matrix): number[] {
  const rates = ratesOf(params);
  return params.stations.map((_, i) => sum(rates.map((rate, k) => rate * demands[k][i])));
}

/** That work over the speed under a long queue. At a delay it is the mean number of jobs. */
export function offeredLoads(params: NetworkParams, visits: Matrix = visitsOf(params)): number[] {
  const work = openWork(params, demandsOf(params, visits));
  return params.stations.map((station, i) => work[i] / (hasQueue(station) ? lastSpeed(station) : 1));
}

/** The traffic factor at which the offered load of some queue is 1; Infinity if no queue has work. */
export function saturatingTraffic(params: NetworkParams, visits: Matrix = visitsOf(params)): number {
  const loads = offeredLoads({ ...params, traffic: 1 }, visits);
  return 1 / Math.max(0, ...loads.filter((_, i) => hasQueue(params.stations[i])));
}

/** The visits that a job makes before it first risks being lost. */
function safeVisits({ stations, classes }: NetworkParams): Matrix {
  const loses = stations.map(({ capacity, whenFull }) => capacity !== undefined && whenFull !== 'block');
  return classes.map((jobClass) => {
    const { routing, arrivals = routing.map(() => 0), passing = 0 } = routeOf(jobClass);
    const admitted = arrivals.map((rate, i) => (stations[i].capacity === undefined ? rate : 0));
    const rate = sum(admitted);
    if (rate === 0) return admitted;
    const kept = routing.map((row, i) => row.map((share, j) => (loses[j] && j !== i ? 0 : share)));
    const shares = admitted.map((gamma) => gamma / rate);
    return openVisits(shares, kept).map((count) => (count * rate) / (sum(arrivals) + passing));
  });
}

/**
 * Each queue's load, at a traffic factor of 1, from the jobs that cannot be lost on their way to it. All must be under
 * 1. With unlimited rooms that is enough for a steady state; with blocking it may not be.
 */
export function unavoidableLoads(params: NetworkParams): number[] {
  const visits = hasRooms(params) ? safeVisits(params) : visitsOf(params);
  const work = openWork({ ...params, traffic: 1 }, demandsOf(params, visits));
  return params.stations.map((station, i) => {
    const limited = speedsOf(station) && station.capacity !== undefined;
    return work[i] / (limited ? fullSpeed(station) : speedAt(station, placesAt(station)));
  });
}
