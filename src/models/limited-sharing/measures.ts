import type { Measure } from '#framework';
import type { SharingParams } from './parameters';

export const measures = {
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'RT',
    definition: 'The mean time in system: from the arrival of a request to its departure, with service included.',
    dimension: 'time',
  },
  meanWaitingTime: {
    label: 'Mean time in queue',
    symbol: 'W_{q}',
    definition: 'The mean time that a request waits for a thread. Requests that get one at once count as 0.',
    dimension: 'time',
  },
  waitProbability: {
    label: 'Probability of waiting',
    definition:
      'The fraction of arrivals that find every thread taken. With Poisson arrivals it equals the fraction of ' +
      'time for which every thread is taken (PASTA). With other arrivals the two can differ.',
    probability: true,
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'N',
    definition:
      'The time average of the number of requests waiting or in service. By Little’s law it is $\\lambda \\, ' + 'RT$.',
  },
  meanThreadsInUse: {
    label: 'Mean number in service',
    symbol: 'N_{s}',
    definition:
      'The time average of the number of threads in use, which is the number of requests that share the ' +
      'processor.',
  },
  load: {
    label: 'Utilization',
    symbol: 'ρ',
    definition:
      'The paper’s traffic intensity, $\\lambda/\\mu$. In a stable system it is the fraction of time for which ' +
      'the processor is busy.',
    evenIfUnstable: true,
  },
  decayRate: {
    label: 'Decay rate',
    symbol: 'κ',
    definition:
      'Each further thread changes the mean response time by about $\\kappa$ times as much as the one before ' +
      '(Eq. 2). It is fitted by least squares to $\\log|RT(m+1) - RT(m)|$ for $m = 1, \\dots, 10$, or as far as ' +
      'the size limit and rounding allow. With exponential service times the differences are all 0.',
    slow: true,
    absent: 'no differences',
  },
  approxResponseTime: {
    label: 'Paper’s RT',
    definition:
      'The paper’s approximation to the mean response time. For Poisson arrivals it is Eq. 5. For other ' +
      'arrivals it is the exact mean with one thread, plus the fitted change $c\\kappa^k$ for each further ' +
      'thread.',
    dimension: 'time',
    slow: true,
    absent: 'fit breaks down',
    approximate: () => true,
  },
  threadsForTarget: {
    label: 'Threads for the target',
    definition: 'The smallest number of threads $m$ for which the exact mean response time is at most the target.',
    slow: true,
    absent: 'unattainable',
  },
  approxThreadsForTarget: {
    label: 'Paper’s threads',
    definition:
      'The smallest number of threads $m$ for which the paper’s approximate mean response time is at most the ' +
      'target.',
    slow: true,
    absent: 'unattainable',
    approximate: () => true,
  },
  responseTimeTail: {
    label: 'Response-time tail',
    symbol: 'P(RT > x)',
    definition:
      'The probability that a request’s response time exceeds the deadline $x$. The truncation error is below ' +
      '$10^{-14}$.',
    probability: true,
    slow: true,
  },
  responseTimeQuantile: {
    label: 'Response-time quantile',
    symbol: 'RT_{q}',
    definition: 'The time within which a fraction $q$ of the requests finish. For $q = 0.9$ it is the 90th percentile.',
    dimension: 'time',
    slow: true,
  },
  waitingTimeTail: {
    label: 'Tail of time in queue',
    symbol: 'P(T_{q} > x)',
    definition: 'The probability that a request is still waiting for a thread at the deadline $x$.',
    probability: true,
    slow: true,
  },
  serviceLevel: {
    label: 'Service level',
    definition: 'The probability that a request gets a thread within the deadline $x$.',
    probability: true,
    slow: true,
  },
  conditionalWait: {
    label: 'Wait of those who wait',
    definition: 'The conditional mean time in queue of the delayed requests, which find every thread in use.',
    dimension: 'time',
    absent: 'nobody waits',
  },
  threadsForQuantile: {
    label: 'Threads for the deadline',
    definition:
      'The smallest number of threads $m$ with which a fraction $q$ of the requests finish within the deadline. ' +
      'A larger $m$ may miss the deadline again.',
    slow: true,
    absent: 'unattainable',
  },
} satisfies Record<string, Measure<SharingParams>>;

export type MeasureId = keyof typeof measures;
