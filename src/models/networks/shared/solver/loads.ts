import { sum } from '#math/grid';
import { capacityOf, hasFiniteCapacity } from '../parameters/capacity';
import { ratesOf, routeOf } from '../parameters/classes';
import {
  hasQueue,
  limitingRate,
  loadDependentRates,
  type Matrix,
  type NetworkParams,
  peakRate,
  serviceRateAt,
} from '../parameters/network';
import { demandsOf, openVisits, visitsOf } from './traffic';

/** The work that the open classes bring each station in a unit of time. */
export function openWork(params: NetworkParams, demands: Matrix): number[] {
  const rates = ratesOf(params);
  return params.stations.map((_, i) => sum(rates.map((rate, k) => rate * demands[k][i])));
}

/** The open classes' work over the limiting service rate. At a delay it is the mean number of jobs. */
export function offeredLoads(params: NetworkParams, visits: Matrix = visitsOf(params)): number[] {
  const work = openWork(params, demandsOf(params, visits));
  return params.stations.map((station, i) => work[i] / (hasQueue(station) ? limitingRate(station) : 1));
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
    const kept = routing.map((row, i) => row.map((probability, j) => (loses[j] && j !== i ? 0 : probability)));
    const entries = admitted.map((gamma) => gamma / rate);
    return openVisits(entries, kept).map((count) => (count * rate) / (sum(arrivals) + passing));
  });
}

/**
 * Each queue's load at a traffic factor of 1, counting only the jobs that cannot be lost on their way to it. Stability
 * needs every load to be under 1. With unlimited capacities that is also sufficient; with blocking it may not be.
 */
export function unavoidableLoads(params: NetworkParams): number[] {
  const visits = hasFiniteCapacity(params) ? safeVisits(params) : visitsOf(params);
  const work = openWork({ ...params, traffic: 1 }, demandsOf(params, visits));
  return params.stations.map((station, i) => {
    const limited = loadDependentRates(station) && station.capacity !== undefined;
    return work[i] / (limited ? peakRate(station) : serviceRateAt(station, capacityOf(station)));
  });
}
