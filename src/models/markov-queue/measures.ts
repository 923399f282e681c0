import type { Measure, Path } from '#framework';
import { wholeNumbers } from '#math/grid';
import type { QueueParams } from './parameters';
import { hasAbandonment, hasBalking, hasBlocking, hasLosses, hasWaiting, queueOf } from './queue';
import { ALWAYS_LISTED } from './solver/states';

const anyoneWaits = (params: QueueParams): boolean => hasWaiting(queueOf(params));
const hasSources = ({ sources }: QueueParams): boolean => sources !== 'inf';

export const measures = {
  meanResponseTime: {
    label: 'Mean time in system',
    symbol: 'W',
    definition:
      'The mean response time, from arrival to departure. It averages over admitted customers, including those who abandon.',
    dimension: 'time',
  },
  meanWaitingTime: {
    label: 'Mean time in queue',
    symbol: 'W_{q}',
    definition: 'The mean waiting time of an admitted customer, from arrival until service starts or it abandons.',
    dimension: 'time',
    relevant: anyoneWaits,
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'L',
    definition: 'The time average of the number of customers, waiting or in service.',
  },
  meanQueue: {
    label: 'Mean number in queue',
    symbol: 'L_{q}',
    definition: 'The time average of the number of customers waiting. Those in service do not count.',
    relevant: anyoneWaits,
  },
  emptyProbability: {
    label: 'Probability of being empty',
    symbol: 'P_{0}',
    definition: 'The fraction of time with no customer in the system.',
    probability: true,
  },
  waitProbability: {
    label: 'Probability of waiting',
    definition:
      'The fraction of all arrivals that are admitted but find every server busy. In M/M/c it is the Erlang C formula.',
    probability: true,
    relevant: anyoneWaits,
  },
  // It has no symbol, because with finite sources it is not P_K.
  blockingProbability: {
    label: 'Blocking probability',
    definition:
      'The fraction of all arrivals that find the system full. For Poisson arrivals it equals $P_K$, by PASTA. With ' +
      '$K = c$ and constant rates it is the Erlang B formula, or Engset’s formula if the sources are finite.',
    probability: true,
    relevant: (params) => hasBlocking(queueOf(params)),
  },
  balkProbability: {
    label: 'Probability of balking',
    definition:
      'The fraction of all arrivals that choose not to join. One that finds the system full is blocked, and does not count here.',
    probability: true,
    relevant: (params) => hasBalking(queueOf(params)),
  },
  abandonProbability: {
    label: 'Probability of abandoning',
    definition: 'The fraction of all arrivals that join the queue and abandon (renege) before their service starts.',
    probability: true,
    relevant: (params) => hasAbandonment(queueOf(params)),
  },
  lossRate: {
    label: 'Rate of customers lost',
    definition:
      'The rate at which customers are blocked, balk or abandon. With the throughput, it makes up the rate of all arrivals.',
    dimension: 'rate',
    relevant: (params) => hasLosses(queueOf(params)),
  },
  conditionalWait: {
    label: 'Wait of those who wait',
    definition:
      'The conditional mean time in queue $E[T_q \\mid T_q > 0]$ of the delayed customers, who are admitted but find every server busy. In M/M/c it is $1/(c\\mu - \\lambda)$.',
    dimension: 'time',
    absent: 'nobody waits',
    relevant: anyoneWaits,
  },
  serviceLevel: {
    label: 'Service level',
    definition:
      'The fraction of all arrivals that start service within the deadline $t$. Those who are blocked, balk or abandon count against it. If there are none, it is $1 - P(T_q > t)$.',
    probability: true,
    relevant: anyoneWaits,
  },
  availability: {
    label: 'Fraction of machines working',
    definition:
      'The availability: the mean number of machines working, as a fraction of the $N$ sources. Without spares it is $1 - L/N$, since the others are under repair or waiting for it.',
    probability: true,
    absent: 'unlimited sources',
    relevant: hasSources,
  },
  meanWorking: {
    label: 'Mean machines working',
    definition:
      'The time average of the number of sources that can send a customer. Spares on standby do not count. Without spares it is $N - L$.',
    absent: 'unlimited sources',
    relevant: hasSources,
  },
  allWorkingProbability: {
    label: 'Probability that all N work',
    definition:
      'The fraction of time with all $N$ machines working: $P_0 + \\dots + P_Y$, the probability that no more are broken than there are spares.',
    probability: true,
    absent: 'unlimited sources',
    relevant: hasSources,
  },
  utilization: {
    label: 'Utilization',
    symbol: 'ρ',
    definition:
      'The fraction of time that a server is busy. Unless its rate depends on the load, that is $\\lambda_{\\text{eff}}/(c\\mu)$. In M/M/c it is $\\lambda/(c\\mu)$.',
    probability: true,
    absent: 'unlimited servers',
    relevant: ({ servers }) => servers !== 'inf',
  },
  throughput: {
    label: 'Throughput',
    symbol: 'λ_{eff}',
    definition: 'The rate at which services are completed. Customers who are blocked, balk or abandon do not count.',
    dimension: 'rate',
  },
  waitingTimeTail: {
    label: 'P(time in queue > t)',
    definition:
      '$P(T_q > t)$: the fraction of admitted customers that wait longer than $t$, including those who later abandon. ' +
      'Its integral over $t$ is $W_q$.',
    probability: true,
    relevant: anyoneWaits,
  },
  responseTimeTail: {
    label: 'P(time in system > t)',
    definition:
      '$P(T > t)$: the fraction of admitted customers that stay longer than $t$, including those who abandon. ' +
      'Its integral over $t$ is $W$.',
    probability: true,
  },
  waitingTimeQuantile: {
    label: 'Quantile of time in queue',
    definition:
      'The waiting time that a fraction $q$ of admitted customers do not exceed. It is 0 if that many never wait.',
    dimension: 'time',
    slow: true,
    relevant: anyoneWaits,
  },
  responseTimeQuantile: {
    label: 'Quantile of time in system',
    definition: 'The response time that a fraction $q$ of admitted customers do not exceed.',
    dimension: 'time',
    slow: true,
  },
  jobsProbability: {
    label: 'Probability of exactly n',
    symbol: 'P_{n}',
    definition: 'The fraction of time with exactly $n$ customers in the system.',
    probability: true,
  },
  jobsTail: {
    label: 'Probability of more than n',
    definition: 'The fraction of time with more than $n$ customers in the system.',
    probability: true,
  },
  stateProbabilities: {
    label: 'Stationary distribution',
    definition:
      'The steady-state probabilities $P_0, P_1, \\dots$ of the number in system. The list ends at the capacity, or ' +
      'where the rest is negligible.',
    probability: true,
    slow: true,
    entries(params) {
      return wholeNumbers(0, Math.min(queueOf(params).top, ALWAYS_LISTED)).map((n) => ({
        label: `P(${n})`,
        probability: true,
      }));
    },
  },
  meanJobsAtTime: {
    label: 'Transient mean number',
    symbol: 'L(τ)',
    definition: 'The mean number in system at time $\\tau$, if $n_0$ customers were present at time 0.',
    slow: true,
    evenIfUnstable: true,
  },
} satisfies Record<string, Measure<QueueParams>>;

/** What a textbook reports for every queue, with the main measure first. */
export const STANDARD = ['meanResponseTime', 'meanWaitingTime', 'meanJobs', 'meanQueue', 'emptyProbability'];

/** The standard five and the probability that matters most here, but nothing that is 0 by construction. */
export function row(params: QueueParams): Path[] {
  const queue = queueOf(params);
  const first = [
    ...(hasBlocking(queue) ? ['blockingProbability'] : []),
    ...(hasBalking(queue) ? ['balkProbability'] : []),
    ...(queue.Y > 0 ? ['allWorkingProbability'] : []),
  ];
  if (hasWaiting(queue))
    return [...STANDARD, first[0] ?? (hasAbandonment(queue) ? 'abandonProbability' : 'waitProbability')];
  const utilization = queue.c < Infinity ? ['utilization'] : [];
  return [...first, 'meanJobs', 'meanResponseTime', 'emptyProbability', 'throughput', ...utilization].slice(0, 6);
}
