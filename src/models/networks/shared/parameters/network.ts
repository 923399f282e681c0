import type { Distribution } from '#distributions/distribution';
import { type Count, countOf } from '#framework';

export type StationType = 'fcfs' | 'ps' | 'delay' | 'lcfs';

export type Station = {
  name: string;
  type: StationType;
  servers: Count;
  /**
   * Load-dependent service rates, in place of `servers`: the work done in a unit of time with 1, 2, … jobs present. The
   * last one applies to any larger number.
   */
  speeds?: number[];
  /** The most jobs that the station holds, including those in service. */
  capacity?: number;
  /** What happens when it is full to an open class's job from another station. The default is 'lose'. */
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
  /** The SCV of the interarrival times of each of its external streams. See `arrivalScvOf`. */
  arrivalScv?: number;
  serviceTimes: number[];
  serviceScvs?: number[];
  visits?: number[];
  routing?: Matrix;
  /** Counted from 1. See `referenceOf`. */
  reference?: number;
  memory?: number;
};

/** The distribution of a class's service time at a station: gamma with the given SCV, and exponential without one. */
export function serviceOf({ serviceScvs }: JobClass, station: number): Distribution<'gamma'> {
  return { kind: 'gamma', scv: serviceScvs?.[station] ?? 1 };
}

/** How closed classes are solved. */
export type Method = 'convolution' | 'mva' | 'approximate';

/** How the open network model is solved. */
export type OpenMethod = 'exact' | 'decomposition';

/** A network of any kind. The open and the closed one are special cases of it. */
export type NetworkParams = {
  traffic?: number;
  stations: Station[];
  classes: JobClass[];
  memory?: number;
  whenMemoryFull?: 'refuse' | 'wait';
  method?: Method | OpenMethod;
};

export function isOpenMethod(method: NetworkParams['method']): method is OpenMethod | undefined {
  return method === undefined || method === 'exact' || method === 'decomposition';
}

export function closedMethodOf({ method }: NetworkParams): Method {
  return isOpenMethod(method) ? 'convolution' : method;
}

export function isDecomposed({ method }: NetworkParams): boolean {
  return method === 'decomposition';
}

/** A delay station ignores load-dependent rates, as it does its number of servers. */
export function loadDependentRates(station: Station): number[] | undefined {
  return station.type === 'delay' ? undefined : station.speeds;
}

/** Infinity if nobody ever waits. A station with load-dependent rates counts as one server. */
export function serversOf(station: Station): number {
  if (station.type === 'delay') return Number.POSITIVE_INFINITY;
  return station.speeds ? 1 : countOf(station.servers);
}

export function hasQueue(station: Station): boolean {
  return Number.isFinite(serversOf(station));
}

/** The work that the station does in a unit of time while it holds this many jobs. */
export function serviceRateAt(station: Station, jobs: number): number {
  const rates = loadDependentRates(station);
  return rates && jobs > 0 ? rates[Math.min(jobs, rates.length) - 1] : Math.min(jobs, serversOf(station));
}

/** The service rate under a long queue, which decides whether the station is stable. */
export function limitingRate(station: Station): number {
  return serviceRateAt(station, Number.POSITIVE_INFINITY);
}

/** The highest service rate with this many jobs or more, of which utilization is a fraction. It is 1 for a delay. */
export function peakRate(station: Station, jobs = 1): number {
  const rates = loadDependentRates(station);
  if (!rates) return hasQueue(station) ? serversOf(station) : 1;
  let most = 0;
  for (let n = Math.min(Math.max(jobs, 1), rates.length); n <= rates.length; n++) most = Math.max(most, rates[n - 1]);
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
