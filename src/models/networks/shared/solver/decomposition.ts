import { Matrix as Dense, LuDecomposition } from 'ml-matrix';
import { Refusal } from '#framework';
import { sum } from '#math/grid';
import { limitedStations } from '../parameters/capacity';
import { arrivalScvOf, ratesOf, routesOf, visitorsOf } from '../parameters/classes';
import {
  hasQueue,
  loadDependentRates,
  type Matrix,
  type NetworkParams,
  namesOf,
  peakRate,
  type Station,
  serversOf,
  serviceOf,
} from '../parameters/network';
import { isolatedStation } from './isolated-station';
import type { SteadyState } from './steady-state';

// The two-moment decomposition of Whitt's QNA and of Hopp and Spearman's Factory Physics. Each flow is described by its
// rate and its SCV, and each station is solved alone as a G/G/c queue.

/** Why the decomposition does not apply, or null. */
export function decompositionFault(params: NetworkParams): string | null {
  const names = namesOf(params).stations;
  const [limited] = limitedStations(params);
  if (limited !== undefined) {
    return `${names[limited]} has a finite capacity, which the decomposition does not handle. Make it unlimited, or set the method to "exact".`;
  }
  const varying = params.stations.findIndex(
    (station, i) => loadDependentRates(station) && visitorsOf(params)[i].length > 0,
  );
  if (varying < 0) return null;
  return `${names[varying]} has load-dependent rates, which the decomposition does not handle. Give it a number of servers, or set the method to "exact".`;
}

/** A station with all its classes merged into one. */
export interface MergedStation {
  rate: number;
  /** The rate of its external arrivals, and their SCV. */
  outside: { rate: number; scv: number };
  /** The probability that a departure goes to each station. */
  routing: number[];
  meanService: number;
  serviceScv: number;
  /** The utilization, which is 0 where there are infinitely many servers. */
  rho: number;
}

export interface DecomposedStation extends MergedStation {
  arrivalScv: number;
  departureScv: number;
  /** The mean time in queue of a visit. */
  wait: number;
}

/** The mean of some values, weighted by rates. It is 0 if they all are. */
function weighted(rates: number[], value: (k: number) => number): number {
  const total = sum(rates);
  return sum(rates.map((rate, k) => (rate > 0 ? (rate / total) * value(k) : 0)));
}

/** `flows` has each class's rate through each station. */
function mergedStations(params: NetworkParams, flows: Matrix): MergedStation[] {
  const { stations, classes } = params;
  const [routes, classRates] = [routesOf(params), ratesOf(params)];
  return stations.map((station, i) => {
    const rates = flows.map((row) => row[i]);
    const entering = routes.map(({ arrivals = [] }) => arrivals[i]);
    // A class with a routing matrix has a stream at each station. One with visit ratios has a single stream, which splits.
    const branch = (k: number): number => (classes[k].routing ? 1 : entering[k] / classRates[k]);
    const meanService = weighted(rates, (k) => classes[k].serviceTimes[i]);
    // The variance within the classes, and that between their means.
    const spread = (k: number): number => {
      const relative = classes[k].serviceTimes[i] / meanService;
      return relative ** 2 * serviceOf(classes[k], i).scv + (relative - 1) ** 2;
    };
    return {
      rate: sum(rates),
      outside: { rate: sum(entering), scv: 1 + weighted(entering, (k) => branch(k) * (arrivalScvOf(classes[k]) - 1)) },
      routing: stations.map((_, j) => weighted(rates, (k) => routes[k].routing[i][j])),
      meanService,
      serviceScv: meanService > 0 ? weighted(rates, spread) : 1,
      rho: (sum(rates) * meanService) / serversOf(station),
    };
  });
}

/** Only an FCFS queue passes on the SCV of its service times: the others turn Poisson arrivals into Poisson departures. */
export function isFirstCome(station: Station): boolean {
  return station.type === 'fcfs' && hasQueue(station);
}

/** A station's departures have the SCV 1 + kept × (that of its arrivals − 1) + added. */
function linkOf(station: Station, { rho, serviceScv }: MergedStation): { kept: number; added: number } {
  const added = isFirstCome(station) ? (rho ** 2 * (serviceScv - 1)) / Math.sqrt(serversOf(station)) : 0;
  return { kept: 1 - rho ** 2, added };
}

/** A smaller pivot means a loop that almost no job leaves, and an answer with few correct digits. */
const LEAST_PIVOT = 1e-9;

/** Solves the linear equations for each station's arrival SCV less 1. */
function arrivalExcesses(stations: Station[], merged: MergedStation[]): number[] {
  const equations = Dense.eye(merged.length);
  const known = merged.map(({ rate, outside }) => (rate > 0 ? (outside.rate / rate) * (outside.scv - 1) : 0));
  for (const [i, from] of merged.entries()) {
    const { kept, added } = linkOf(stations[i], from);
    for (const [j, p] of from.routing.entries()) {
      if (p === 0 || merged[j].rate === 0) continue;
      // The branch's fraction of the arrivals at j, times the fraction p of the excess that a branch keeps.
      const weight = ((from.rate * p) / merged[j].rate) * p;
      equations.set(j, i, equations.get(j, i) - weight * kept);
      known[j] += weight * added;
    }
  }
  if (known.every((value) => value === 0)) return known;
  const factors = new LuDecomposition(equations);
  if (!factors.upperTriangularMatrix.diag().every((pivot) => Math.abs(pivot) > LEAST_PIVOT)) {
    throw new Refusal(
      'too-large',
      'Jobs go round a loop so many times that the decomposition’s equations are beyond double precision. Let more of them leave it.',
    );
  }
  return factors.solve(Dense.columnVector(known)).getColumn(0);
}

/** What is left of 1 − 1 is rounding. */
function scvOf(excess: number): number {
  return 1 + excess > 1e-14 ? 1 + excess : 0;
}

function flowsOf(params: NetworkParams, visits: Matrix): Matrix {
  return ratesOf(params).map((rate, k) => visits[k].map((count) => count * rate));
}

export function decompose(params: NetworkParams, visits: Matrix): DecomposedStation[] {
  const merged = mergedStations(params, flowsOf(params, visits));
  return arrivalExcesses(params.stations, merged).map((excess, i) => {
    const [station, { rate, meanService, serviceScv }] = [params.stations[i], merged[i]];
    const { kept, added } = linkOf(station, merged[i]);
    const arrivalScv = scvOf(excess);
    const markovWait = rate > 0 ? meanService * (isolatedStation(station, rate * meanService).slowdown - 1) : 0;
    // Allen and Cunneen's factor, or else that of processor sharing in heavy traffic, which is 1 for Poisson arrivals.
    const factor = (arrivalScv + serviceScv) / (isFirstCome(station) ? 2 : 1 + serviceScv);
    return { ...merged[i], arrivalScv, departureScv: scvOf(kept * excess + added), wait: factor * markovWait };
  });
}

/** Under FCFS all classes have one wait. Under processor sharing or preemption, each waits in proportion to its service time. */
export function visitTime(station: Station, { wait, meanService }: DecomposedStation, serviceTime: number): number {
  return serviceTime + (isFirstCome(station) || wait === 0 ? wait : (wait * serviceTime) / meanService);
}

export function byDecomposition(params: NetworkParams, visits: Matrix): SteadyState {
  const { stations, classes } = params;
  const [rates, found] = [flowsOf(params, visits), decompose(params, visits)];
  const timesRate = (time: (serviceTime: number, i: number) => number): Matrix =>
    rates.map((row, k) => row.map((rate, i) => rate * time(classes[k].serviceTimes[i], i)));
  const scvs = (id: 'arrivalScv' | 'serviceScv' | 'departureScv'): (number | null)[] =>
    found.map((each) => ((id === 'serviceScv' ? each.meanService : each.rate) > 0 ? each[id] : null));
  return {
    throughput: ratesOf(params),
    rates,
    utilization: timesRate((time, i) => time / peakRate(stations[i])),
    meanJobs: timesRate((time, i) => visitTime(stations[i], found[i], time)),
    scvs: { arrival: scvs('arrivalScv'), service: scvs('serviceScv'), departure: scvs('departureScv') },
  };
}
