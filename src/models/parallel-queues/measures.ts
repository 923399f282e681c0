import type { Measure, Path } from '#framework';
import type { ParallelParams } from './parameters';

export const measures = {
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'T',
    definition: 'From a customer’s arrival to the end of its service, at whichever queue that may be.',
    dimension: 'time',
  },
  wasteProbability: {
    label: 'Waste probability',
    symbol: 'Q',
    definition: 'The share of time in which at least one customer waits while at least one server is idle.',
    probability: true,
  },
  meanJobs: {
    label: 'Mean customers',
    symbol: 'L',
    definition: 'The customers in all the queues, those in service included: $L = N \\lambda T$.',
  },
  movesPerCustomer: {
    label: 'Moves per customer',
    definition: 'How often a customer changes queue before it is served: $\\alpha$ times the mean wait.',
    relevant: ({ alpha }) => alpha > 0,
  },
  separateResponseTime: {
    label: 'With separate queues',
    symbol: 'T_{0}',
    definition: 'The mean response time with random dispatch and no jockeying, $1/(\\mu - \\lambda)$.',
    dimension: 'time',
  },
  pooledResponseTime: {
    label: 'With one shared queue',
    symbol: 'T_{∞}',
    definition: 'The mean response time of M/M/N, which ever faster jockeying approaches.',
    dimension: 'time',
  },
  manyQueuesResponseTime: {
    label: 'With very many queues',
    symbol: 'T_{d}',
    definition:
      'The limit, as $N$ grows, of the mean response time under the shortest of $d$, with fresh lengths and no jockeying.',
    dimension: 'time',
    relevant: ({ dispatch }) => dispatch === 'sampled',
  },
} satisfies Record<string, Measure<ParallelParams>>;

export function row({ dispatch, alpha }: ParallelParams): Path[] {
  const compared = alpha > 0 ? ['movesPerCustomer'] : dispatch === 'random' ? [] : ['separateResponseTime'];
  const waste = dispatch === 'round-robin' && alpha === 0 ? [] : ['wasteProbability'];
  return ['meanResponseTime', ...waste, 'meanJobs', ...compared, 'pooledResponseTime'];
}
