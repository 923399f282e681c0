import type { Measure } from '../../framework';
import type { QueueParams } from './parameters';
import type { Means } from './solver/means';

export const measures: Record<keyof Means | 'waitingTimeTail', Measure<QueueParams>> = {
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
  },
  waitProbability: {
    label: 'Chance of waiting',
    definition: 'The share of all arrivals that are admitted but find every server busy. In M/M/c it is Erlang’s C.',
    probability: true,
  },
  blockingProbability: {
    label: 'Chance of blocking',
    definition: 'The share of all arrivals that find the system full. With $K = c$ it is Erlang’s B, or Engset’s.',
    probability: true,
  },
  abandonProbability: {
    label: 'Chance of abandoning',
    definition: 'The share of all arrivals that join the queue and give up before their service starts.',
    probability: true,
  },
  utilization: {
    label: 'Utilization',
    symbol: 'U',
    definition: 'The share of the time that a server is busy.',
    probability: true,
    absent: 'unlimited servers',
  },
  throughput: {
    label: 'Throughput',
    symbol: 'X',
    definition: 'Services completed per unit of time.',
    dimension: 'rate',
  },
  waitingTimeTail: {
    label: 'P(wait > t)',
    definition:
      'The share of admitted customers that wait longer than $t$, those who later abandon included. ' +
      'Its integral over $t$ is $W_q$.',
    probability: true,
  },
};
