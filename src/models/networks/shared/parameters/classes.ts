import { sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import type { JobClass, NetworkParams } from './network';
import { positive, reachedFrom } from './reach';
import { type Route, routingOfVisits } from './routing';

export function isOpen(jobClass: JobClass): boolean {
  return jobClass.population === undefined;
}

/** The class's rate from outside at a traffic factor of 1. */
export function unitRateOf({ arrivalRate = 0, arrivals }: JobClass): number {
  return arrivals ? sum(arrivals) : arrivalRate;
}

/** 1 stands for Poisson arrivals. A closed class may keep an SCV from when it was open, which means nothing. */
export function arrivalScvOf(jobClass: JobClass): number {
  return isOpen(jobClass) ? (jobClass.arrivalScv ?? 1) : 1;
}

/** Each class's rate from outside. */
export function ratesOf({ classes, traffic = 1 }: NetworkParams): number[] {
  return classes.map((jobClass) => unitRateOf(jobClass) * traffic);
}

/** Each class's population, which is 0 for an open one. */
export function mixOf({ classes }: NetworkParams): number[] {
  return classes.map(({ population = 0 }) => population);
}

export function withMix<P extends NetworkParams>(params: P, mix: number[]): P {
  const classes = params.classes.map((jobClass, k) =>
    isOpen(jobClass) ? jobClass : { ...jobClass, population: mix[k] },
  );
  return { ...params, classes };
}

/** The classes that have jobs. */
export function runningClasses(params: NetworkParams): number[] {
  const rates = ratesOf(params);
  return indicesWhere(mixOf(params), (jobs, k) => jobs > 0 || rates[k] > 0);
}

/** A class that has no routing, nor visits either, visits every station once. */
export function givenVisits({ visits, routing, serviceTimes }: JobClass): number[] | undefined {
  return routing ? undefined : (visits ?? serviceTimes.map(() => 1));
}

/** The index of the station where a routed class's jobs start. A closed class's cycle is one visit to it. */
export function referenceOf({ reference = 1 }: JobClass): number {
  return reference - 1;
}

/** The probability that a job starts at each station: in proportion to the arrivals, or else at the reference station. */
export function entriesOf(jobClass: JobClass): number[] {
  const { arrivals, serviceTimes } = jobClass;
  const rate = sum(arrivals ?? []);
  return (
    arrivals?.map((gamma) => gamma / (rate || 1)) ?? serviceTimes.map((_, i) => Number(i === referenceOf(jobClass)))
  );
}

/** The stations that a class's jobs come to. */
export function visitedBy(jobClass: JobClass): number[] {
  const visits = givenVisits(jobClass);
  return visits ? positive(visits) : reachedFrom(jobClass.routing ?? [], positive(entriesOf(jobClass)));
}

export function hasWork(jobClass: JobClass): boolean {
  return visitedBy(jobClass).some((i) => jobClass.serviceTimes[i] > 0);
}

/** For each station, the classes with jobs that come to it. */
export function visitorsOf(params: NetworkParams): number[][] {
  const visitors = params.stations.map((): number[] => []);
  for (const k of runningClasses(params)) for (const i of visitedBy(params.classes[k])) visitors[i].push(k);
  return visitors;
}

/** The class's own routing, or one that has its visits. */
export function routeOf(jobClass: JobClass, traffic = 1): Route {
  const visits = givenVisits(jobClass) ?? [];
  if (!isOpen(jobClass)) return { routing: jobClass.routing ?? routingOfVisits(visits) };
  const rate = unitRateOf(jobClass) * traffic;
  if (jobClass.routing) {
    const arrivals = jobClass.arrivals?.map((gamma) => gamma * traffic);
    return {
      routing: jobClass.routing,
      arrivals: arrivals ?? entriesOf(jobClass).map((probability) => probability * rate),
    };
  }
  // The outside is one more node, with one visit a job.
  const [[passing, ...entries], ...rows] = routingOfVisits([1, ...visits]);
  const arrivals = entries.map((probability) => probability * rate);
  return { routing: rows.map((row) => row.slice(1)), arrivals, passing: passing * rate };
}

export function routesOf({ classes, traffic }: NetworkParams): Route[] {
  return classes.map((jobClass) => routeOf(jobClass, traffic));
}
