import {
  type ChoiceParameter,
  count,
  type GridParameter,
  itemOption,
  LARGEST,
  type ListParameter,
  type NumberParameter,
  type Parameters,
  ratio,
} from '#framework';
import type { Notation } from '../notation';
import type { JobClass, Station } from './network';

// The declarations from which the three networks pick theirs.

export const MAX_STATIONS = 64;
/** The closed solvers keep a set of classes in 16 bits. */
export const MAX_CLASSES = 16;
export const MAX_JOBS = 10_000_000;
export const MAX_RATES = 1000;

const stationFields = ({ servers }: Notation): Parameters => ({
  name: { kind: 'text', label: 'Name', default: 'Station' },
  type: {
    kind: 'choice',
    label: 'Type',
    help: 'The queue discipline. A delay station has a server for every job, so nobody waits there.',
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
    symbol: servers,
    default: 1,
    infinite: true,
    limit: 1_000_000,
    slider: { min: 1, max: 32 },
    when: (station) => station.type !== 'delay' && station.speeds === undefined,
  }),
  speeds: {
    kind: 'vector',
    label: 'Load-dependent rates',
    symbol: 'α',
    help: 'The station’s total service rate with 1, 2, … jobs present, as a multiple of one server’s rate. The last value also applies to any larger number. These rates replace the number of servers.',
    optional: true,
    advanced: true,
    entry: { min: 1e-12, max: 1e12, slider: { min: 0.1, max: 10 } },
    limit: MAX_RATES,
    default: [1, 1.8, 2.4],
    when: (station) => station.type !== 'delay',
  },
  capacity: count({
    label: 'Capacity',
    symbol: 'K',
    help: 'The largest number of jobs that the station can hold, including those in service.',
    optional: true,
    advanced: true,
    default: 5,
    slider: { min: 1, max: 20 },
  }),
});

const WHEN_FULL = { lose: 'The job is lost', block: 'The job is blocked' };

/** What becomes of a job that finds the station full. The first choice is the default. */
export function whenFull(help: string, ...choices: (keyof typeof WHEN_FULL)[]): ChoiceParameter {
  return {
    kind: 'choice',
    label: 'When full',
    help,
    optional: true,
    advanced: true,
    choices: Object.fromEntries(choices.map((choice) => [choice, WHEN_FULL[choice]])),
    default: choices[0],
    when: (station) => station.capacity !== undefined,
  };
}

export const slots = count({
  label: 'Memory slots',
  symbol: 'S',
  help: 'Each service uses one slot, and the stock is refilled as soon as it runs out.',
  optional: true,
  default: 10,
  slider: { min: 1, max: 50 },
});

export function stationList(notation: Notation, further: Parameters, stations: Station[]): ListParameter {
  const fields = { ...stationFields(notation), ...further };
  return { kind: 'list', label: 'Stations', item: 'Station', limit: MAX_STATIONS, fields, default: stations };
}

export function classList(own: Parameters, oneOf: string[], classes: JobClass[]): ListParameter {
  const fields: Parameters = { name: { kind: 'text', label: 'Name', default: 'Class' }, ...own };
  return { kind: 'list', label: 'Classes', item: 'Class', limit: MAX_CLASSES, fields, oneOf, default: classes };
}

export const population = count({
  label: 'Population',
  symbol: 'N',
  help: 'The number of jobs of this class. They circulate in the network and never leave.',
  min: 0,
  limit: MAX_JOBS,
  default: 1,
  slider: { min: 0, max: 100 },
});

export const arrivals: GridParameter = {
  kind: 'vector',
  label: 'Arrival rates',
  symbol: 'γ',
  help: 'The rate of external arrivals at each station, which are Poisson unless the class has an SCV for them. If the class is given by visit ratios, only the sum of these rates matters.',
  along: 'stations',
  entry: { min: 0, max: LARGEST, dimension: 'rate', slider: { min: 0, max: 100 } },
  default: 0,
};

export const arrivalScv = ratio({
  label: 'SCV of interarrival times',
  symbol: 'C_{a}²',
  help: 'The squared coefficient of variation of the times between external arrivals at a station: 0 for evenly spaced arrivals, 1 for Poisson arrivals, and more for bursty ones.',
  optional: true,
  advanced: true,
  max: 1000,
  default: 1,
  slider: { min: 0, max: 10 },
});

export const serviceTimes: GridParameter = {
  kind: 'vector',
  label: 'Service times',
  symbol: 'S',
  help: 'The mean service time of one visit to each station.',
  along: 'stations',
  entry: { min: 0, max: LARGEST, dimension: 'time', takesRate: true, slider: { min: 0.001, max: 100, log: true } },
  default: 0.01,
};

export const serviceScvs: GridParameter = {
  meanAt: 'serviceTimes',
  kind: 'vector',
  label: 'SCV of service times',
  symbol: 'C_{s}²',
  help: 'The squared coefficient of variation: the variance divided by the squared mean. It is 0 for constant times and 1 for exponential times.',
  optional: true,
  advanced: true,
  along: 'stations',
  entry: { min: 0, max: 1000, slider: { min: 0, max: 10 } },
  default: 1,
};

export function visitsGrid(help: string): GridParameter {
  const entry = { min: 0, max: LARGEST, slider: { min: 0, max: 30 } };
  return {
    kind: 'vector',
    label: 'Visit ratios',
    symbol: 'V',
    help,
    optional: true,
    along: 'stations',
    entry,
    default: 1,
  };
}

/** A class's routing matrix; `rule` says where jobs start or leave. */
export function routingGrid(rule: string): GridParameter {
  const help = `Each entry is the probability that a job goes from the row’s station to the column’s station. ${rule}`;
  const entry = { min: 0, max: 1, slider: { min: 0, max: 1 } };
  return { kind: 'matrix', label: 'Routing', symbol: 'P', help, optional: true, along: 'stations', entry, default: 0 };
}

export const reference: NumberParameter = {
  ...itemOption('Reference station', 'stations', MAX_STATIONS),
  help: 'The station at which jobs start, if the class has a routing matrix. The throughput of a closed class is counted there.',
  optional: true,
  inEditor: true,
  when: (jobClass) => jobClass.routing !== undefined && jobClass.arrivals === undefined,
};

export const jobMemory = ratio({
  label: 'Memory per job',
  help: 'The units of memory that each job of this class holds.',
  default: 1,
  slider: { min: 0, max: 10 },
});

export const traffic = ratio({
  label: 'Traffic factor',
  symbol: 'f',
  help: 'Every external arrival rate is multiplied by this factor.',
  default: 1,
  slider: { min: 0, max: 2 },
});

export const memory = ratio({
  label: 'Memory size',
  help: 'The units of memory that the jobs of the closed classes share.',
  optional: true,
  default: 40,
  slider: { min: 1, max: 100 },
});

export const whenMemoryFull: ChoiceParameter = {
  kind: 'choice',
  label: 'Jobs that do not fit',
  help: 'If jobs may wait for memory, a job releases its memory while it thinks at a delay station.',
  choices: { refuse: 'Are not allowed', wait: 'Wait for memory' },
  default: 'refuse',
  when: (params) => params.memory !== undefined,
};

export const method: ChoiceParameter = {
  kind: 'choice',
  label: 'Method',
  help: 'Buzen’s convolution algorithm and mean value analysis (MVA) give the same exact answer. The approximation handles populations that are too large for them.',
  choices: {
    convolution: 'Convolution (exact)',
    mva: 'Mean value analysis (exact)',
    approximate: 'Bard–Schweitzer (approximate)',
  },
  default: 'convolution',
};
