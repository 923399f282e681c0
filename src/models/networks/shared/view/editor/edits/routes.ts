import { unlessRefused } from '#framework';
import { sum } from '#math/grid';
import { givenVisits, isOpen, referenceOf, routeOf } from '#models/networks/shared/parameters/classes';
import { hasQueue, type JobClass, type NetworkParams, namesOf } from '#models/networks/shared/parameters/network';
import { positive } from '#models/networks/shared/parameters/reach';
import { exitProbability } from '#models/networks/shared/parameters/routing';
import { offeredLoads } from '#models/networks/shared/solver/loads';
import { visitsOf } from '#models/networks/shared/solver/traffic';
import { routingProblems } from '#models/networks/shared/validation/routing';
import { SINK } from '../../graph';

// Building blocks for edits of a class's routing.

/** An arrow out of a station. */
export interface Successor {
  to: number;
  probability: number;
}

/** Removes rounding error, so that 1 − 0.7 is stored as 0.3. */
export function tidy(value: number): number {
  const short = Number(value.toPrecision(10));
  return Math.abs(short - value) <= 4e-15 * value ? short : value;
}

export function withClass(params: NetworkParams, k: number, jobClass: JobClass): NetworkParams {
  return { ...params, classes: params.classes.with(k, jobClass) };
}

export function successorsOf(jobClass: JobClass, from: number): Successor[] {
  const row = routeOf(jobClass).routing[from];
  const leaving = isOpen(jobClass) ? exitProbability(row) : 0;
  return [
    ...positive(row).map((to) => ({ to, probability: row[to] })),
    ...(leaving ? [{ to: SINK, probability: leaving }] : []),
  ];
}

/** Scales the probabilities so that they sum to `total`. */
export function scaledTo(successors: Successor[], total: number): Successor[] {
  const whole = sum(successors.map(({ probability }) => probability));
  return successors.map(({ to, probability }) => ({ to, probability: (probability / whole) * total }));
}

/** Each station's external arrival rate, at a traffic factor of 1. */
export function entryRates(jobClass: JobClass): number[] {
  return routeOf(jobClass).arrivals ?? [];
}

/** A class with a single `arrivalRate` keeps that form as long as all its jobs enter at its reference station. */
export function withEntryRates(jobClass: JobClass, rates: number[]): JobClass {
  const { arrivalRate, ...kept } = jobClass;
  const arrivals = rates.map(tidy);
  const entry = referenceOf(jobClass);
  const single = arrivalRate !== undefined && positive(arrivals).every((i) => i === entry);
  return single ? { ...kept, arrivalRate: arrivals[entry] } : { ...kept, arrivals };
}

/** The class with a routing matrix: its own, or the one that is drawn for its visit ratios. */
export function byRouting(jobClass: JobClass): JobClass {
  if (jobClass.routing) return jobClass;
  const { visits: _visits, ...kept } = jobClass;
  const { routing, arrivals } = routeOf(jobClass);
  const routed = { ...kept, routing: routing.map((row) => row.map(tidy)) };
  return arrivals ? withEntryRates(routed, arrivals) : routed;
}

export function withSuccessors(jobClass: JobClass, from: number, successors: Successor[]): JobClass {
  const routed = byRouting(jobClass);
  const row = routed.serviceTimes.map((_, j) => tidy(successors.find(({ to }) => to === j)?.probability ?? 0));
  return { ...routed, routing: routeOf(routed).routing.with(from, row) };
}

function alone(params: NetworkParams, k: number): NetworkParams {
  return { ...params, classes: [params.classes[k]] };
}

/** Class k's visit ratios. Undefined while its routing is invalid. */
export function visitsBy(params: NetworkParams, k: number): number[] | undefined {
  const own = alone(params, k);
  return routingProblems(own).length > 0 ? undefined : (unlessRefused(() => visitsOf(own)[0].map(tidy)) ?? undefined);
}

export function byVisits(jobClass: JobClass, visits: number[]): JobClass {
  const { routing: _routing, reference: _reference, ...kept } = jobClass;
  return { ...kept, visits };
}

/** Why class k cannot be given by a routing, if it cannot. */
export function routingObstacle(params: NetworkParams, k: number): string | undefined {
  const jobClass = params.classes[k];
  if (isOpen(jobClass) || givenVisits(jobClass)?.[referenceOf(jobClass)] !== 0) return undefined;
  const { stations, classes } = namesOf(params);
  return (
    `With a routing matrix, a cycle of ${classes[k]} would start at ${stations[referenceOf(jobClass)]}, which it does not visit. ` +
    'Set its visit ratios instead, or move a station that it visits to the top in Tables.'
  );
}

/** The notice shown when class k changes from visit ratios to a routing matrix. */
export function routingNotice(params: NetworkParams, k: number): string {
  const jobClass = params.classes[k];
  const { stations, classes } = namesOf(params);
  const recounted = !isOpen(jobClass) && givenVisits(jobClass)?.[referenceOf(jobClass)] !== 1;
  return [
    `${classes[k]} now follows the arrows instead of its visit ratios.`,
    recounted && `A cycle is one visit to ${stations[referenceOf(jobClass)]}.`,
    routeOf(jobClass).passing && 'Its jobs that visited no station are left out.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** The highest offered load at any queue. Infinity while the routing is invalid. */
function highestLoad(params: NetworkParams): number {
  const open = { ...params, classes: params.classes.filter(isOpen) };
  if (routingProblems(open).length > 0) return Number.POSITIVE_INFINITY;
  const loads = unlessRefused(() => offeredLoads(open).filter((_, i) => hasQueue(params.stations[i])));
  return loads ? Math.max(0, ...loads) : Number.POSITIVE_INFINITY;
}

const COMFORTABLE_LOAD = 0.85;

/** The first candidate that keeps the network well below saturation, or else the first candidate. */
export function firstStable(before: NetworkParams, candidates: NetworkParams[]): NetworkParams {
  const allowed = Math.max(COMFORTABLE_LOAD, (1 + highestLoad(before)) / 2);
  return candidates.find((candidate) => highestLoad(candidate) <= allowed) ?? candidates[0];
}
