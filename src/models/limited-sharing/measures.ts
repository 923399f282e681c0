import type { Measure } from '#framework';
import type { SharingParams } from './parameters';

export const measures = {
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'RT',
    definition: 'From the arrival of a request to its end, on average.',
    dimension: 'time',
  },
  meanWaitingTime: {
    label: 'Mean waiting time',
    symbol: 'W',
    definition: 'From the arrival of a request until it gets a thread, on average over all requests.',
    dimension: 'time',
  },
  waitProbability: {
    label: 'Chance of waiting',
    definition:
      'The share of requests that find every thread taken. Unless arrivals are Poisson, this need not be the share of ' +
      'time for which every thread is taken.',
    probability: true,
  },
  meanJobs: {
    label: 'Mean number present',
    symbol: 'N',
    definition: 'Requests waiting or in service, on average over time: $\\lambda \\, RT$.',
  },
  meanThreadsInUse: {
    label: 'Mean threads in use',
    definition: 'Requests that share the processor, on average over time.',
  },
  load: {
    label: 'Load',
    symbol: 'ρ',
    definition: '$\\lambda/\\mu$. Below 1 it is the share of time for which the processor is busy.',
    evenIfUnstable: true,
  },
  decayRate: {
    label: 'Decay rate',
    symbol: 'κ',
    definition:
      'From least squares on $\\log|RT(m+1) - RT(m)|$ for $m = 1, \\dots, 10$, or as far as the size limit and ' +
      'rounding allow. With exponential work the differences vanish.',
    slow: true,
    absent: 'no differences',
  },
  approxResponseTime: {
    label: "Paper's mean",
    definition:
      'Eq. 5 for Poisson arrivals. Otherwise the mean with one thread, plus the differences $c\\kappa^k$ from the ' +
      'regression.',
    dimension: 'time',
    slow: true,
    absent: 'fit breaks down',
    approximate: () => true,
  },
  threadsForTarget: {
    label: 'Threads for the target',
    definition: 'The least $m$ whose exact mean response time is at most the target.',
    slow: true,
    absent: 'none can',
  },
  approxThreadsForTarget: {
    label: "Paper's threads",
    definition: "The least $m$ at which the paper's approximate mean is at most the target.",
    slow: true,
    absent: 'none can',
    approximate: () => true,
  },
  responseTimeTail: {
    label: 'Share late',
    symbol: 'P(RT > x)',
    definition:
      'The share of requests whose response time exceeds the deadline $x$. Truncation moves it by under $10^{-14}$.',
    probability: true,
    slow: true,
  },
  responseTimeQuantile: {
    label: 'Response-time quantile',
    symbol: 'RT_{q}',
    definition: 'The time within which the share $q$ of the requests finish.',
    dimension: 'time',
    slow: true,
  },
  waitingTimeTail: {
    label: 'Still waiting',
    symbol: 'P(W > x)',
    definition: 'The share of requests that still have no thread at the deadline $x$.',
    probability: true,
    slow: true,
  },
  threadsForQuantile: {
    label: 'Threads for the deadline',
    definition:
      'The least $m$ with which the share $q$ of the requests finish within the deadline. A larger $m$ may fail again.',
    slow: true,
    absent: 'none can',
  },
} satisfies Record<string, Measure<SharingParams>>;

export type MeasureId = keyof typeof measures;
