import { brief } from '../../../framework';
import { erlangC } from '../../../math/erlang';
import { sum } from '../../../math/grid';
import { lazy } from '../../../math/memo';
import { productFormFault, requireProductForm } from '../shared/product-form';
import { exitShare } from '../shared/routing';
import { bottleneckOf, byStation, per, stationSolution, total, utilizations } from '../shared/station-solution';
import { hasQueue, type Matrix, namesOf, type Station, serversOf } from '../shared/stations';
import { visitRatios } from '../shared/traffic';
import type { OpenClass, OpenParams } from './parameters';

/** A load that is 1 but for rounding, as 3 × 1/3 may be, is unstable. */
const HIGHEST_LOAD = 1 - 1e-12;
const MOST_STATIONS_TOLD = 6;

/** Solves λ = γ + λP, with the outside as node 0 of a closed chain. */
function classFlows({ arrivals, routing }: OpenClass): number[] {
  const rate = sum(arrivals);
  if (rate === 0) return arrivals;
  const entries = [0, ...arrivals.map((gamma) => gamma / rate)];
  const visits = visitRatios([entries, ...routing.map((row) => [exitShare(row), ...row])]);
  return visits.slice(1).map((count) => count * rate);
}

/** The flows at a traffic factor of 1. They are linear in it, so a sweep solves for them once. */
export function unitFlows(params: OpenParams): Matrix {
  return params.classes.map(classFlows);
}

/** The total arrival rate at a traffic factor of 1. */
export function unitArrivalRate(params: OpenParams): number {
  return total(params.classes.map(({ arrivals }) => arrivals));
}

export function openFault(params: OpenParams, flows: Matrix): string | null {
  return productFormFault(params, (k, i) => flows[k][i] > 0);
}

function isOverloaded(station: Station, load: number): boolean {
  return hasQueue(station) && load > HIGHEST_LOAD;
}

/** The traffic factor that saturates the bottleneck; Infinity if no queue has work. */
export function trafficLimit(params: OpenParams, flows: Matrix): number {
  const loads = byStation(utilizations(params, flows));
  return 1 / (loads[bottleneckOf(params.stations, loads)] ?? 0);
}

/** Each station is an M/M/c queue on its own, in which every class is slowed alike. */
function stretchAt(station: Station, load: number): number {
  const c = serversOf(station);
  return hasQueue(station) && load > 0 ? 1 + erlangC(c, c * load) / (c * (1 - load)) : 1;
}

export function solve(params: OpenParams, flows: () => Matrix = lazy(() => unitFlows(params))) {
  const { stations, classes, traffic } = params;
  const rates = lazy(() => flows().map((row) => row.map((rate) => rate * traffic)));
  const offeredLoad = lazy(() => byStation(utilizations(params, rates())));
  const atStations = stationSolution(params, rates, () => {
    requireProductForm(openFault(params, rates()));
    const stretch = stations.map((station, i) => stretchAt(station, offeredLoad()[i]));
    return classes.map(() => stretch);
  });
  const throughput = unitArrivalRate(params) * traffic;
  const withSlots = (value: (S: number, i: number) => number) => () =>
    stations.map(({ slots }, i) => (slots === undefined ? null : value(slots, i)));
  // The level steps down through S, …, 1 in turn, so it is uniform; a stock that nobody draws on stays full.
  const meanLevel = (S: number, i: number): number => (atStations.stationThroughput()[i] > 0 ? (S + 1) / 2 : S);
  return {
    ...atStations,
    meanResponseTime: () => per(total(atStations.meanJobs()), throughput),
    totalJobs: () => total(atStations.meanJobs()),
    totalThroughput: () => throughput,
    maxArrivalRate: () => {
      const limit = trafficLimit(params, flows()) * unitArrivalRate(params);
      return Number.isFinite(limit) ? limit : null;
    },
    classResponseTime: () => atStations.meanJobs().map((row, k) => per(sum(row), sum(classes[k].arrivals) * traffic)),
    offeredLoad,
    meanSlots: withSlots(meanLevel),
    refillRate: withSlots((S, i) => atStations.stationThroughput()[i] / S),
    netJobs: withSlots((S, i) => atStations.stationJobs()[i] - meanLevel(S, i)),
  };
}

export type OpenSolution = ReturnType<typeof solve>;

export function instability(params: OpenParams): string | null {
  const flows = unitFlows(params);
  const loads = solve(params, () => flows).offeredLoad();
  const faulty = params.stations.flatMap((station, i) => (isOverloaded(station, loads[i]) ? [i] : []));
  if (faulty.length === 0) return null;
  const names = namesOf(params).stations;
  const told = faulty.slice(0, MOST_STATIONS_TOLD).map((i) => {
    const needed = Math.floor((loads[i] * serversOf(params.stations[i])) / HIGHEST_LOAD) + 1;
    return `${names[i]} is offered a load of ${brief(loads[i])} and needs ${brief(needed)} servers`;
  });
  if (faulty.length > told.length)
    told.push(
      `also overloaded: ${faulty
        .slice(told.length)
        .map((i) => names[i])
        .join(', ')}`,
    );
  const limit = trafficLimit(params, flows);
  return (
    `Every station’s load must be under 1, but ${told.join('; ')}. Add the servers, or bring the total arrival rate ` +
    `under ${brief(limit * unitArrivalRate(params))} (a traffic factor under ${brief(limit)}).`
  );
}
