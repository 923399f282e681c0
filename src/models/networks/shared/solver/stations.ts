import { sum } from '#math/grid';
import { lazy } from '#math/memo';
import {
  hasQueue,
  loadDependentRates,
  type Matrix,
  type NetworkParams,
  type Station,
  serversOf,
} from '../parameters/network';
import type { SteadyState } from './steady-state';

export function byStation(matrix: Matrix): number[] {
  return matrix[0].map((_, i) => matrix.reduce((total, row) => total + row[i], 0));
}

export function total(matrix: Matrix): number {
  return sum(matrix.map(sum));
}

/** A mean over some jobs, which does not exist where there are none. */
export function per(amount: number, jobs: number): number | null {
  return jobs > 0 ? amount / jobs : null;
}

/** The index of the first of the most loaded stations that have a queue, or −1 if none has work. */
export function bottleneckOf(stations: Station[], loads: number[]): number {
  const most = Math.max(...loads.filter((_, i) => hasQueue(stations[i])));
  // Rounding must not choose between equals.
  return most > 0 ? loads.findIndex((load, i) => hasQueue(stations[i]) && load >= most * (1 - 1e-12)) : -1;
}

/** The number at each station less those that hold a server. A load-dependent station has no set number of servers. */
export function waitingJobs(
  stations: Station[],
  jobs: number[],
  utilization: number[],
  blocked: number[] = [],
): (number | null)[] {
  return stations.map((station, i) => {
    if (!hasQueue(station)) return 0;
    if (loadDependentRates(station)) return null;
    const waiting = jobs[i] - utilization[i] * serversOf(station) - (blocked[i] ?? 0);
    // What is left of a difference between equal numbers is rounding.
    return waiting > 1e-12 * jobs[i] ? waiting : 0;
  });
}

/** Little's law, station by station. */
export function perVisit(jobs: (number | null)[], throughputs: number[]): (number | null)[] {
  return jobs.map((count, i) => (count === null ? null : per(count, throughputs[i])));
}

export type Flows = Pick<SteadyState, 'throughput' | 'rates' | 'utilization'>;

/** Every station's measures. Those that need only the flows do not ask for the steady state. */
export function stationSolution({ stations }: NetworkParams, flows: () => Flows, steady: () => SteadyState) {
  // Rounding may carry a saturated station a hair past 1.
  const capped = (loads: number[]): number[] =>
    loads.map((load, i) => (hasQueue(stations[i]) ? Math.min(load, 1) : load));
  const utilization = lazy(() => flows().utilization.map(capped));
  const stationUtilization = lazy(() => capped(byStation(utilization())));
  const bottleneck = lazy(() => bottleneckOf(stations, stationUtilization()));
  const stationThroughput = lazy(() => byStation(flows().rates));
  const stationJobs = lazy(() => byStation(steady().meanJobs));
  const stationQueue = lazy(() => waitingJobs(stations, stationJobs(), stationUtilization(), steady().blockedJobs));
  const withSlots = (value: (S: number, i: number) => number) => () =>
    stations.map(({ slots }, i) => (slots === undefined ? null : value(slots, i)));
  // The level steps down through S, …, 1 in turn, so it is uniform; a stock that nobody draws on stays full.
  const meanLevel = (S: number, i: number): number => (stationThroughput()[i] > 0 ? (S + 1) / 2 : S);
  return {
    bottleneckUtilization: () => (bottleneck() < 0 ? null : stationUtilization()[bottleneck()]),
    bottleneck: () => (bottleneck() < 0 ? null : bottleneck() + 1),
    stationUtilization,
    stationThroughput,
    stationJobs,
    stationResponseTime: () => perVisit(stationJobs(), stationThroughput()),
    stationQueue,
    stationWaitingTime: () => perVisit(stationQueue(), stationThroughput()),
    arrivalRate: () => flows().rates,
    utilization,
    meanJobs: () => steady().meanJobs,
    responseTime: () => steady().meanJobs.map((row, k) => row.map((jobs, i) => per(jobs, steady().rates[k][i]))),
    meanSlots: withSlots(meanLevel),
    refillRate: withSlots((S, i) => stationThroughput()[i] / S),
    netJobs: withSlots((S, i) => stationJobs()[i] - meanLevel(S, i)),
  };
}
