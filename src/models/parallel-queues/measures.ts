import type { Measure, Path } from '#framework';
import type { ParallelParams } from './parameters';

export const measures = {
  meanResponseTime: {
    label: 'Mean time in system',
    symbol: 'W',
    definition: 'The mean response time: from a customer’s arrival to the end of its service, at whichever server.',
    dimension: 'time',
  },
  wasteProbability: {
    label: 'Waste probability',
    symbol: 'Q',
    definition: 'The fraction of time in which at least one customer waits while at least one server is idle.',
    probability: true,
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'L',
    definition:
      'The mean number of customers at all the servers, waiting or in service. By Little’s law, $L = c \\lambda W$.',
  },
  meanWaitingTime: {
    label: 'Mean time in queue',
    symbol: 'W_{q}',
    definition:
      'The mean time from arrival until service starts, $W - 1/\\mu$. Below a billionth of $W$ it is given as 0.',
    dimension: 'time',
  },
  meanQueue: {
    label: 'Mean number in queue',
    symbol: 'L_{q}',
    definition: 'The mean number of customers waiting in all the queues, $c \\lambda W_q$.',
  },
  utilization: {
    label: 'Utilization',
    symbol: 'ρ',
    definition: 'The fraction of time that a server is busy, $\\lambda/\\mu$.',
    probability: true,
  },
  movesPerCustomer: {
    label: 'Moves per customer',
    definition: 'The mean number of times that a customer changes queue before its service begins, $\\alpha W_q$.',
    relevant: ({ alpha }) => alpha > 0,
  },
  separateResponseTime: {
    label: 'With separate queues',
    symbol: 'W_{sep}',
    definition:
      'The mean time in system under random dispatching without jockeying. Each queue is then M/M/1, so it is $1/(\\mu - \\lambda)$.',
    dimension: 'time',
  },
  pooledResponseTime: {
    label: 'With a shared queue',
    symbol: 'W_{pool}',
    definition:
      'The mean time in system if the servers are pooled as M/M/c. The system approaches it as the jockeying rate grows.',
    dimension: 'time',
  },
  manyQueuesResponseTime: {
    label: 'In the mean-field limit',
    symbol: 'W_{∞}',
    definition:
      'The limit of the mean time in system as $c$ grows, when each arrival joins the shortest of $d$ queues, with ' +
      'current lengths and no jockeying. It is due to Vvedenskaya, Dobrushin and Karpelevich, and to Mitzenmacher.',
    dimension: 'time',
    relevant: ({ dispatch }) => dispatch === 'sampled',
  },
} satisfies Record<string, Measure<ParallelParams>>;

export function row({ dispatch, alpha }: ParallelParams): Path[] {
  const compared = alpha > 0 ? ['movesPerCustomer'] : dispatch === 'random' ? [] : ['separateResponseTime'];
  const waste = dispatch === 'round-robin' && alpha === 0 ? [] : ['wasteProbability'];
  return ['meanResponseTime', ...waste, 'meanJobs', ...compared, 'pooledResponseTime'];
}
