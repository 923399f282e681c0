import type { Measure, Path } from '#framework';
import { wholeNumbers } from '#math/grid';
import { hasAbandonment, hasBlocking, hasWaiting, type QueueParams, queueOf } from './parameters';
import { ALWAYS_LISTED } from './solver/states';

const anyoneWaits = (params: QueueParams): boolean => hasWaiting(queueOf(params));

export const measures = {
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'W',
    definition: 'From arrival to leaving, over admitted customers, those who abandon included.',
    dimension: 'time',
  },
  meanWaitingTime: {
    label: 'Mean waiting time',
    symbol: 'W_{q}',
    definition: 'From arrival until service starts or the customer abandons, over admitted customers.',
    dimension: 'time',
    relevant: anyoneWaits,
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'L',
    definition: 'The time average of the number of customers, waiting or in service.',
  },
  meanQueue: {
    label: 'Mean queue length',
    symbol: 'L_{q}',
    definition: 'The time average of the number waiting.',
    relevant: anyoneWaits,
  },
  waitProbability: {
    label: 'Chance of waiting',
    definition: 'The share of all arrivals that are admitted but find every server busy. In M/M/c it is Erlang’s C.',
    probability: true,
    relevant: anyoneWaits,
  },
  blockingProbability: {
    label: 'Chance of blocking',
    definition: 'The share of all arrivals that find the system full. With $K = c$ it is Erlang’s B, or Engset’s.',
    probability: true,
    relevant: (params) => hasBlocking(queueOf(params)),
  },
  abandonProbability: {
    label: 'Chance of abandoning',
    definition: 'The share of all arrivals that join the queue and give up before their service starts.',
    probability: true,
    relevant: (params) => hasAbandonment(queueOf(params)),
  },
  utilization: {
    label: 'Utilization',
    symbol: 'U',
    definition: 'The share of the time that a server is busy.',
    probability: true,
    absent: 'unlimited servers',
    relevant: ({ servers }) => servers !== 'inf',
  },
  throughput: {
    label: 'Throughput',
    symbol: 'X',
    definition: 'The rate at which services are completed.',
    dimension: 'rate',
  },
  waitingTimeTail: {
    label: 'P(wait > t)',
    definition:
      'The share of admitted customers that wait longer than $t$, those who later abandon included. ' +
      'Its integral over $t$ is $W_q$.',
    probability: true,
    relevant: anyoneWaits,
  },
  responseTimeTail: {
    label: 'P(response > t)',
    definition:
      'The share of admitted customers that stay longer than $t$, those who abandon included. Its integral is $W$.',
    probability: true,
  },
  waitingTimeQuantile: {
    label: 'Waiting-time quantile',
    definition: 'The wait that a share $q$ of admitted customers do not exceed. It is 0 if that many never wait.',
    dimension: 'time',
    slow: true,
    relevant: anyoneWaits,
  },
  responseTimeQuantile: {
    label: 'Response-time quantile',
    definition: 'The response time that a share $q$ of admitted customers do not exceed.',
    dimension: 'time',
    slow: true,
  },
  jobsProbability: {
    label: 'P(exactly n)',
    symbol: 'p_{n}',
    definition: 'The share of the time with exactly $n$ in the system.',
    probability: true,
  },
  jobsTail: {
    label: 'P(more than n)',
    definition: 'The share of the time with more than $n$ in the system.',
    probability: true,
  },
  stateProbabilities: {
    label: 'State probabilities',
    definition:
      'The share of the time with 0, 1, 2, … in the system: up to the capacity, or until the rest is negligible.',
    probability: true,
    slow: true,
    entries(params) {
      const { K, N } = queueOf(params);
      return wholeNumbers(0, Math.min(K, N, ALWAYS_LISTED)).map((n) => ({ label: `P(${n})`, probability: true }));
    },
  },
  meanJobsAtTime: {
    label: 'Transient mean number',
    symbol: 'L(τ)',
    definition: 'The mean number in the system at time $\\tau$, after a start with $n_0$.',
    slow: true,
    evenIfUnstable: true,
  },
} satisfies Record<string, Measure<QueueParams>>;

/** What is usually asked of this kind of queue comes first, and nothing that is 0 by construction. */
export function row(params: QueueParams): Path[] {
  const queue = queueOf(params);
  const [waits, blocks, abandons] = [hasWaiting(queue), hasBlocking(queue), hasAbandonment(queue)];
  const throttled = blocks || queue.N < Infinity;
  const ids = [
    waits && 'meanResponseTime',
    waits && 'meanWaitingTime',
    blocks && 'blockingProbability',
    abandons && 'abandonProbability',
    !abandons && 'meanJobs',
    waits && !throttled ? 'waitProbability' : 'throughput',
    queue.c < Infinity && 'utilization',
    !waits && 'meanResponseTime',
  ];
  return ids.filter((id) => id !== false).slice(0, 5);
}
