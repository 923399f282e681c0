import { type Count, count, countOf, type GridParameter, LARGEST, type Parameters } from '../../../framework';

export const MOST_STATIONS = 64;
/** The closed solvers keep a set of classes in 16 bits. */
export const MOST_CLASSES = 16;

export type StationType = 'fcfs' | 'ps' | 'delay' | 'lcfs';

export type Station = { name: string; type: StationType; servers: Count };

/** What the open and the closed network have in common. */
export type NetworkParams = { stations: Station[]; classes: { name: string; serviceTimes: number[] }[] };

/** Indexed [class][station], or [from][to]. */
export type Matrix = number[][];

/** Infinity where nobody ever waits. */
export function serversOf(station: Station): number {
  return station.type === 'delay' ? Number.POSITIVE_INFINITY : countOf(station.servers);
}

export function hasQueue(station: Station): boolean {
  return Number.isFinite(serversOf(station));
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

export const stationFields: Parameters = {
  name: { kind: 'text', label: 'Name', default: 'Station' },
  type: {
    kind: 'choice',
    label: 'Type',
    help: 'The order of service. At a delay every job has a server of its own.',
    choices: {
      fcfs: 'First come, first served',
      ps: 'Processor sharing',
      delay: 'Delay (no queue)',
      lcfs: 'Last come, preemptive',
    },
    default: 'fcfs',
  },
  servers: count({
    label: 'Servers',
    symbol: 'c',
    default: 1,
    infinite: true,
    limit: 1_000_000,
    slider: { min: 1, max: 32 },
    when: (station) => station.type !== 'delay',
  }),
};

export const serviceTimes: GridParameter = {
  kind: 'vector',
  label: 'Service times',
  symbol: 's',
  help: 'The mean service time of one visit to each station.',
  along: 'stations',
  entry: { min: 0, max: LARGEST, dimension: 'time', slider: { min: 0.001, max: 100, log: true } },
  default: 0.01,
};

/** A class's routing matrix; `help` says what its rows must sum to. */
export function routingGrid(help: string): GridParameter {
  const entry = { min: 0, max: 1, slider: { min: 0, max: 1 } };
  return { kind: 'matrix', label: 'Routing', symbol: 'P', help, along: 'stations', entry, default: 0 };
}
