import { type Dimension, LARGEST, type NumberParameter, type Parameter, SMALLEST } from '#framework';

export interface Quantity {
  label: string;
  /** Without a station's index. */
  letter: string;
  help: string;
  dimension?: Dimension;
  /** It cannot be 0. */
  positive?: boolean;
}

export const OF_SYSTEM = {
  period: {
    label: 'Period',
    letter: 'T',
    help: 'The observation period: the length of time for which the system was measured.',
    dimension: 'time',
    positive: true,
  },
  completions: {
    label: 'Completions',
    letter: 'C',
    help: 'The number of jobs that the system finished in that period.',
    positive: true,
  },
  throughput: {
    label: 'Throughput',
    letter: 'X',
    help: 'The rate at which the system finishes jobs.',
    dimension: 'rate',
    positive: true,
  },
  responseTime: {
    label: 'Response time',
    letter: 'R',
    help: 'The mean time from a job’s submission to its completion.',
    dimension: 'time',
  },
  jobs: {
    label: 'Jobs in system',
    letter: 'Q',
    help: 'The mean number of jobs waiting or in service. Users who are thinking do not count.',
  },
  users: {
    label: 'Users',
    letter: 'N',
    help: 'The number of users, each of whom either thinks or waits for one job.',
    positive: true,
  },
  thinkTime: {
    label: 'Think time',
    letter: 'Z',
    help: 'The mean time from a job’s completion until its user submits the next. It is 0 for batch jobs.',
    dimension: 'time',
  },
} satisfies Record<string, Quantity>;

export const OF_STATION = {
  busyTime: {
    label: 'Busy time',
    letter: 'B',
    help: 'The time for which the station was busy during the observation period.',
    dimension: 'time',
  },
  stationCompletions: {
    label: 'Visits completed',
    letter: 'C',
    help: 'The number of visits that the station completed in the observation period.',
  },
  stationThroughput: {
    label: 'Throughput',
    letter: 'X',
    help: 'The rate at which the station completes visits.',
    dimension: 'rate',
  },
  visits: { label: 'Visit ratio', letter: 'V', help: 'The mean number of visits that one job makes to the station.' },
  serviceTime: { label: 'Service time', letter: 'S', help: 'The mean service time of one visit.', dimension: 'time' },
  demand: {
    label: 'Service demand',
    letter: 'D',
    help: 'The mean service time that one job needs at the station, over all its visits.',
    dimension: 'time',
  },
  utilization: {
    label: 'Utilization',
    letter: 'U',
    help: 'The fraction of time that the station, a single server, is busy.',
  },
  stationJobs: {
    label: 'Queue length',
    letter: 'Q',
    help: 'The mean number of jobs at the station, including the one in service.',
  },
  residenceTime: {
    label: 'Residence time',
    letter: 'R',
    help: 'The mean time that one job spends at the station, over all its visits.',
    dimension: 'time',
  },
} satisfies Record<string, Quantity>;

export type SystemId = keyof typeof OF_SYSTEM;
export type StationId = keyof typeof OF_STATION;

export type LawsParams = {
  given: Partial<Record<SystemId, number>>;
  stations: ({ name: string } & Partial<Record<StationId, number>>)[];
  coverage: 'some' | 'all';
};

const MAX_STATIONS = 20;

function fieldsOf(quantities: Record<string, Quantity>, index: string): Record<string, NumberParameter> {
  const fields = Object.entries(quantities).map(([id, { label, letter, help, dimension, positive }]) => {
    const max = id === 'utilization' ? 1 : LARGEST;
    const rule = {
      min: positive ? SMALLEST : 0,
      max,
      dimension,
      takesRate: ['serviceTime', 'demand', 'thinkTime'].includes(id),
      slider: { min: 0, max: 1 },
    };
    return [id, { kind: 'number', label, symbol: letter + index, help, optional: true, default: 1, ...rule }];
  });
  return Object.fromEntries(fields);
}

export const parameters: Record<keyof LawsParams, Parameter> = {
  given: {
    kind: 'group',
    label: 'The system',
    help: 'Type what was measured, and leave the rest blank.',
    fields: fieldsOf(OF_SYSTEM, ''),
    default: {},
  },
  stations: {
    kind: 'list',
    label: 'Stations',
    help: 'The processors, disks or other single servers that a job visits.',
    item: 'Station',
    limit: MAX_STATIONS,
    mayBeEmpty: true,
    fields: { name: { kind: 'text', label: 'Name', default: 'Station' }, ...fieldsOf(OF_STATION, '_{k}') },
    default: [],
  },
  coverage: {
    kind: 'choice',
    label: 'Jobs spend time',
    help: 'If jobs spend time only at the listed stations, the response time is the sum of the residence times.',
    choices: { some: 'Perhaps elsewhere too', all: 'Only at these stations' },
    default: 'some',
    advanced: true,
    when: ({ stations }) => (stations as unknown[]).length > 0,
  },
};

/** One of the quantities: of the system, or of the station with index `k`. */
export type Variable = Quantity & { id: SystemId | StationId; path: string; symbol: string; k?: number };

export function ofSystem(id: SystemId): Variable {
  return { ...OF_SYSTEM[id], id, path: `given.${id}`, symbol: OF_SYSTEM[id].letter };
}

export function ofStation(id: StationId, k: number): Variable {
  return { ...OF_STATION[id], id, k, path: `stations.${k}.${id}`, symbol: `${OF_STATION[id].letter}_{${k + 1}}` };
}

export function variablesOf({ stations }: LawsParams): Variable[] {
  return [
    ...(Object.keys(OF_SYSTEM) as SystemId[]).map(ofSystem),
    ...stations.flatMap((_, k) => (Object.keys(OF_STATION) as StationId[]).map((id) => ofStation(id, k))),
  ];
}

export function givenValue({ given, stations }: LawsParams, { id, k }: Variable): number | undefined {
  return k === undefined ? given[id as SystemId] : stations[k][id as StationId];
}

export function stationName({ stations }: LawsParams, k: number): string {
  return stations[k].name.trim() || `#${k + 1}`;
}
