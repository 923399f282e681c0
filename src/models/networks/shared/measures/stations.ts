import type { Measure } from '#framework';
import { hasFiniteCapacity } from '../parameters/capacity';
import type { NetworkParams } from '../parameters/network';

export type Measures<Id extends string = string> = Record<Id, Measure<NetworkParams>>;

const BY_STATION = ['stations'];
const BY_CLASS_AND_STATION = ['classes', 'stations'];

/** The measures of stations, which mean the same in every network. */
export const stationMeasures = {
  bottleneckUtilization: {
    label: 'Bottleneck utilization',
    definition: 'The highest utilization of any station that has a queue.',
    probability: true,
    absent: 'no queue used',
  },
  bottleneck: {
    label: 'Bottleneck station',
    definition: 'The number, counted from 1, of the station with that utilization; the first, if several tie.',
    absent: 'no queue used',
  },
  stationUtilization: {
    label: 'Utilization',
    symbol: 'U_{i}',
    definition:
      'The share of time that a server of the station works. With speeds, its speed as a share of the highest that as many jobs or more would bring. At a delay, the mean number of jobs in service.',
    along: BY_STATION,
  },
  stationThroughput: {
    label: 'Station throughput',
    symbol: 'λ_{i}',
    definition: 'The visits of all classes that the station completes in a unit of time.',
    dimension: 'rate',
    along: BY_STATION,
  },
  stationJobs: {
    label: 'Jobs at the station',
    symbol: 'L_{i}',
    definition: 'The mean number of jobs of all classes at the station, waiting or in service.',
    along: BY_STATION,
  },
  stationResponseTime: {
    label: 'Time a visit',
    symbol: 'R_{i}',
    definition: 'The mean time of one visit to the station, waiting included, over all classes.',
    dimension: 'time',
    along: BY_STATION,
    absent: 'not visited',
  },
  arrivalRate: {
    label: 'Flow by class',
    symbol: 'λ_{ki}',
    definition: 'The rate at which jobs of class $k$ come to station $i$, repeat visits included.',
    dimension: 'rate',
    along: BY_CLASS_AND_STATION,
  },
  utilization: {
    label: 'Utilization by class',
    symbol: 'U_{ki}',
    definition:
      'The share of a server’s time that class $k$ takes at station $i$. At a delay, its mean number of jobs.',
    along: BY_CLASS_AND_STATION,
  },
  meanJobs: {
    label: 'Jobs by class',
    symbol: 'L_{ki}',
    definition: 'The mean number of jobs of class $k$ at station $i$, waiting or in service.',
    along: BY_CLASS_AND_STATION,
  },
  responseTime: {
    label: 'Time a visit by class',
    symbol: 'R_{ki}',
    definition: 'The mean time of one visit by class $k$ to station $i$, waiting included.',
    dimension: 'time',
    along: BY_CLASS_AND_STATION,
    absent: 'not visited',
  },
  blockedJobs: {
    label: 'Blocked jobs',
    definition:
      'The mean number of the station’s jobs that are served, and hold their server until the next has a place.',
    along: BY_STATION,
    relevant: hasFiniteCapacity,
  },
} satisfies Measures;

const OF_SLOTS = {
  along: BY_STATION,
  absent: 'no slots',
  relevant: ({ stations }: NetworkParams) => stations.some(({ slots }) => slots !== undefined),
};

export const slotMeasures = {
  meanSlots: {
    label: 'Slots in stock',
    symbol: 'I_{i}',
    definition: 'The mean number of memory slots in stock: $(S+1)/2$, or $S$ at a station that nobody visits.',
    ...OF_SLOTS,
  },
  refillRate: {
    label: 'Refill rate',
    definition: 'How often the stock of slots runs out and is refilled: $\\lambda_i/S$.',
    dimension: 'rate',
    ...OF_SLOTS,
  },
  netJobs: {
    label: 'Net jobs',
    symbol: 'L_{i} − I_{i}',
    definition: 'The paper’s net count: the mean number of jobs at the station less its slots in stock.',
    ...OF_SLOTS,
  },
} satisfies Measures;
