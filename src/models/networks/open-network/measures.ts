import type { Measure } from '../../../framework';
import { stationMeasures } from '../shared/measures';
import type { OpenParams } from './parameters';

const OF_SLOTS = { along: ['stations'], absent: 'no slots' };

export const measures = {
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'R',
    definition: 'The mean time from a job’s arrival until it leaves the network, over all classes.',
    dimension: 'time',
    absent: 'no arrivals',
  },
  totalJobs: { label: 'Jobs in the network', symbol: 'L', definition: 'The mean number of jobs at all stations.' },
  totalThroughput: {
    label: 'Throughput',
    symbol: 'λ',
    definition: 'The rate at which jobs leave. In a stable network it is the total arrival rate.',
    dimension: 'rate',
  },
  maxArrivalRate: {
    label: 'Capacity',
    symbol: 'λ_{max}',
    definition: 'The total arrival rate, in the present proportions, that saturates the bottleneck.',
    dimension: 'rate',
    evenIfUnstable: true,
    absent: 'no limit',
  },
  classResponseTime: {
    label: 'Response time by class',
    symbol: 'R_{k}',
    definition: 'The mean time that a job of class $k$ spends in the network.',
    dimension: 'time',
    along: ['classes'],
    absent: 'no arrivals',
  },
  ...stationMeasures,
  offeredLoad: {
    label: 'Offered load',
    symbol: 'ρ_{i}',
    definition: 'The work that the traffic equations bring each server. It is the utilization while all are under 1.',
    along: ['stations'],
    evenIfUnstable: true,
  },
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
} satisfies Record<string, Measure<OpenParams>>;
