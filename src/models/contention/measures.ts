import type { Measure } from '#framework';
import type { ContentionParams } from './parameters';

export const measures = {
  throughput: { label: 'Throughput', definition: 'The rate at which requests succeed.', dimension: 'rate' },
  successProbability: {
    label: 'Chance of success',
    definition: 'The share of the requests that are neither turned away nor spoiled.',
    probability: true,
  },
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'T',
    definition: 'From request to release, over those that succeed.',
    dimension: 'time',
  },
  efficiency: {
    label: 'Useful load',
    symbol: 'S',
    definition: 'The share of the time that the resource spends on requests that succeed.',
    probability: true,
  },
  offeredLoad: {
    label: 'Offered load',
    symbol: 'G',
    definition: 'The mean number of requests in one holding time, $\\lambda h$.',
    evenIfUnstable: true,
  },
} satisfies Record<string, Measure<ContentionParams>>;
