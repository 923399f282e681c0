import type { Measure } from '#framework';
import { GROSS_HARRIS, type Notation } from '../notation';
import { hasFiniteCapacity } from '../parameters/capacity';
import type { NetworkParams } from '../parameters/network';

export type Measures<Id extends string = string> = Record<Id, Measure<NetworkParams>>;

const BY_STATION = ['stations'];
const BY_CLASS_AND_STATION = ['classes', 'stations'];

const SHARING = 'Under processor sharing or preemption, waiting is whatever a visit takes beyond its service time.';

/** The measures of stations, which mean the same in every network. */
export function stationMeasures(notation: Notation) {
  const { station: i, jobClass: k, jobs, plain, names } = notation;
  // Lazowska's R_k is the time of all of a cycle's visits, so the time of one visit has no symbol there.
  const perVisit = (index: string): { symbol?: string } =>
    notation === GROSS_HARRIS ? { symbol: `W_{${index}}` } : {};
  return {
    bottleneckUtilization: {
      label: 'Bottleneck utilization',
      definition: 'The highest utilization of any station other than a delay station.',
      probability: true,
      absent: 'no queue used',
    },
    bottleneck: {
      label: 'Bottleneck station',
      definition: 'The number, counted from 1, of the station with the highest utilization. In a tie it is the first.',
      absent: 'no queue used',
    },
    stationUtilization: {
      label: 'Utilization',
      symbol: `${plain.utilization}_{${i}}`,
      definition:
        'The fraction of time that a server of the station is busy. At a delay station it is the mean number of jobs in ' +
        'service. A load-dependent station counts as fully busy when more jobs could not make it work faster, and ' +
        'otherwise as busy in proportion to its service rate.',
      along: BY_STATION,
    },
    stationThroughput: {
      label: 'Station throughput',
      symbol: `${plain.stationThroughput}_{${i}}`,
      definition: 'The rate at which the station completes visits, over all classes.',
      dimension: 'rate',
      along: BY_STATION,
    },
    stationJobs: {
      label: names.jobs,
      symbol: `${jobs}_{${i}}`,
      definition: 'The mean number of jobs at the station, including those in service.',
      along: BY_STATION,
    },
    stationResponseTime: {
      label: 'Mean time per visit',
      ...perVisit(i),
      definition: 'The mean time that one visit to the station takes, in queue and in service, over all classes.',
      dimension: 'time',
      along: BY_STATION,
      absent: 'not visited',
    },
    stationQueue: {
      label: 'Mean number in queue',
      definition: `The mean number of jobs that wait at the station. Those in service, or blocked after it, do not count. ${SHARING}`,
      along: BY_STATION,
      absent: 'load-dependent',
    },
    stationWaitingTime: {
      label: 'Mean time in queue per visit',
      definition: `The mean time that one visit to the station waits before its service, over all classes. ${SHARING}`,
      dimension: 'time',
      along: BY_STATION,
    },
    arrivalRate: {
      label: 'Station throughput by class',
      symbol: `${plain.stationThroughput}_{${k},${i}}`,
      definition: `The rate at which jobs of class $${k}$ pass through station $${i}$, counting every visit.`,
      dimension: 'rate',
      along: BY_CLASS_AND_STATION,
    },
    utilization: {
      label: 'Utilization by class',
      symbol: `${plain.utilization}_{${k},${i}}`,
      definition: `The fraction of time that a server of station $${i}$ spends on class $${k}$. At a delay station it is the class’s mean number of jobs.`,
      along: BY_CLASS_AND_STATION,
    },
    meanJobs: {
      label: `${names.jobs} by class`,
      symbol: `${jobs}_{${k},${i}}`,
      definition: `The mean number of jobs of class $${k}$ at station $${i}$, including those in service.`,
      along: BY_CLASS_AND_STATION,
    },
    responseTime: {
      label: 'Mean time per visit by class',
      ...perVisit(`${k},${i}`),
      definition: `The mean time that one visit by class $${k}$ to station $${i}$ takes, in queue and in service.`,
      dimension: 'time',
      along: BY_CLASS_AND_STATION,
      absent: 'not visited',
    },
    blockedJobs: {
      label: 'Mean number blocked',
      definition:
        'The mean number of jobs that have finished service here, but hold their server because the next station is full.',
      along: BY_STATION,
      relevant: hasFiniteCapacity,
    },
  } satisfies Measures;
}

const OF_SLOTS = {
  along: BY_STATION,
  absent: 'no slots',
  relevant: ({ stations }: NetworkParams) => stations.some(({ slots }) => slots !== undefined),
};

export const slotMeasures = {
  meanSlots: {
    label: 'Slots in stock',
    definition: 'The mean number of memory slots in stock: $(S+1)/2$, or $S$ at a station that nobody visits.',
    ...OF_SLOTS,
  },
  refillRate: {
    label: 'Refill rate',
    definition:
      'The rate at which the stock of slots runs out and is refilled. It is the station’s throughput divided by $S$.',
    dimension: 'rate',
    ...OF_SLOTS,
  },
  netJobs: {
    label: 'Net jobs',
    definition:
      'The paper’s net count: the mean number of jobs at the station minus the mean number of slots in stock.',
    ...OF_SLOTS,
  },
} satisfies Measures;
