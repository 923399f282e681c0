import type { Distribution } from '#distributions/distribution';
import { type Count, countOf } from '#framework';

export type StationType = 'fcfs' | 'ps' | 'delay' | 'lcfs';

export type Station = {
  name: string;
  type: StationType;
  servers: Count;
  /** In place of `servers`: the total speed with 1, 2, … jobs present. The last holds from there on. */
  speeds?: number[];
  /** Places, those in service included. */
  capacity?: number;
  /** For a job of an open class that comes from another station. Left out, it is lost. */
  whenFull?: 'lose' | 'block';
  slots?: number;
};

/** Indexed [class][station], or [from][to]. */
export type Matrix = number[][];

/** A class has one of `population`, `arrivalRate` and `arrivals`, and one of `visits` and `routing`. */
export type JobClass = {
  name: string;
  population?: number;
  arrivalRate?: number;
  arrivals?: number[];
  serviceTimes: number[];
  serviceScvs?: number[];
  visits?: number[];
  routing?: Matrix;
  memory?: number;
};

/** The distribution of a class's service time at a station: gamma with the given SCV, and exponential without one. */
export function serviceOf({ serviceScvs }: JobClass, station: number): Distribution<'gamma'> {
  return { kind: 'gamma', scv: serviceScvs?.[station] ?? 1 };
}

export type Method = 'convolution' | 'mva' | 'approximate';

/** A network of any kind. The open and the closed one are special cases of it. */
export type NetworkParams = {
  traffic?: number;
  stations: Station[];
  classes: JobClass[];
  memory?: number;
  whenMemoryFull?: 'refuse' | 'wait';
  method?: Method;
};

/** A delay ignores its speeds, as it does its servers. */
export function speedsOf(station: Station): number[] | undefined {
  return station.type === 'delay' ? undefined : station.speeds;
}

/** Infinity where nobody ever waits. A station with speeds is one server. */
export function serversOf(station: Station): number {
  if (station.type === 'delay') return Number.POSITIVE_INFINITY;
  return station.speeds ? 1 : countOf(station.servers);
}

export function hasQueue(station: Station): boolean {
  return Number.isFinite(serversOf(station));
}

/** The work that the station does in a unit of time while it holds this many jobs. */
export function speedAt(station: Station, jobs: number): number {
  const speeds = speedsOf(station);
  return speeds && jobs > 0 ? speeds[Math.min(jobs, speeds.length) - 1] : Math.min(jobs, serversOf(station));
}

/** Its speed under a long queue, which decides whether it keeps up. */
export function lastSpeed(station: Station): number {
  return speedAt(station, Number.POSITIVE_INFINITY);
}

/** Its highest speed with this many jobs or more. Utilization is speed as a share of that; a delay's is not divided. */
export function fullSpeed(station: Station, jobs = 1): number {
  const speeds = speedsOf(station);
  if (!speeds) return hasQueue(station) ? serversOf(station) : 1;
  let most = 0;
  for (let n = Math.min(Math.max(jobs, 1), speeds.length); n <= speeds.length; n++)
    most = Math.max(most, speeds[n - 1]);
  return most;
}

/** Names that tell the items apart: a blank one is numbered, and so is each of several alike. */
export function labelsOf(items: { name: string }[], noun: 'Station' | 'Class'): string[] {
  const labels = items.map(({ name }, i) => (name.trim() === '' ? `${noun} ${i + 1}` : name));
  const numbered = (label: string, i: number): string => `${label} (${i + 1})`;
  const told = labels.map((label, i) =>
    labels.indexOf(label) === labels.lastIndexOf(label) ? label : numbered(label, i),
  );
  return new Set(told).size === told.length ? told : labels.map(numbered);
}

export function namesOf(params: NetworkParams): { stations: string[]; classes: string[] } {
  return { stations: labelsOf(params.stations, 'Station'), classes: labelsOf(params.classes, 'Class') };
}
