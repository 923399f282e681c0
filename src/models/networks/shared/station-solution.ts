import type { MeasureValue } from '../../../framework';
import { sum } from '../../../math/grid';
import { lazy } from '../../../math/memo';
import type { StationMeasureId } from './measures';
import { hasQueue, type Matrix, type NetworkParams, type Station, serversOf } from './stations';

export function byStation(matrix: Matrix): number[] {
  return matrix[0].map((_, i) => matrix.reduce((total, row) => total + row[i], 0));
}

/** A mean over some jobs, which does not exist where there are none. */
export function per(total: number, jobs: number): number | null {
  return jobs > 0 ? total / jobs : null;
}

/** The utilization law: per server, or the mean number busy where servers are unlimited. */
export function utilizations({ stations, classes }: NetworkParams, rates: Matrix): Matrix {
  return rates.map((row, k) =>
    row.map((rate, i) => (rate * classes[k].serviceTimes[i]) / (hasQueue(stations[i]) ? serversOf(stations[i]) : 1)),
  );
}

/** The index of the first of the most loaded stations that have a queue, or −1 if none has work. */
export function bottleneckOf(stations: Station[], loads: number[]): number {
  const most = Math.max(...loads.filter((_, i) => hasQueue(stations[i])));
  // Rounding must not choose between equals.
  return most > 0 ? loads.findIndex((load, i) => hasQueue(stations[i]) && load >= most * (1 - 1e-12)) : -1;
}

/**
 * Every station's measures, from the flows λ_ki and the stretch: a visit's mean time over its mean service time.
 * Those that need only the flows do not ask for the stretch.
 */
export function stationSolution(params: NetworkParams, rates: () => Matrix, stretch: () => Matrix) {
  const visitTimes = lazy(() => stretch().map((row, k) => row.map((S, i) => S * params.classes[k].serviceTimes[i])));
  const meanJobs = lazy(() => visitTimes().map((row, k) => row.map((time, i) => time * rates()[k][i])));
  // Rounding may carry a saturated station a hair past 1.
  const capped = (loads: number[]): number[] =>
    loads.map((load, i) => (hasQueue(params.stations[i]) ? Math.min(load, 1) : load));
  const utilization = lazy(() => utilizations(params, rates()).map(capped));
  const stationUtilization = lazy(() => capped(byStation(utilization())));
  const bottleneck = lazy(() => bottleneckOf(params.stations, stationUtilization()));
  const stationThroughput = lazy(() => byStation(rates()));
  const stationJobs = lazy(() => byStation(meanJobs()));
  return {
    bottleneckUtilization: () => (bottleneck() < 0 ? null : stationUtilization()[bottleneck()]),
    bottleneck: () => (bottleneck() < 0 ? null : bottleneck() + 1),
    stationUtilization,
    stationThroughput,
    stationJobs,
    stationResponseTime: () => stationJobs().map((jobs, i) => per(jobs, stationThroughput()[i])),
    arrivalRate: rates,
    utilization,
    meanJobs,
    responseTime: () => visitTimes().map((row, k) => row.map((time, i) => (rates()[k][i] > 0 ? time : null))),
  } satisfies Record<StationMeasureId, () => MeasureValue>;
}

export type StationSolution = ReturnType<typeof stationSolution>;

export function total(matrix: Matrix): number {
  return sum(matrix.map(sum));
}
