import type { Measure } from '#framework';
import type { TwoPhaseParams } from './parameters';

export const measures = {
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'T',
    definition: 'From a task’s arrival at the batch queue to the end of its individual service.',
    dimension: 'time',
  },
  meanJobs: {
    label: 'Mean tasks',
    symbol: 'N',
    definition: 'The tasks in both queues, those in service included: $N = \\lambda T$.',
  },
  meanBatchQueue: {
    label: 'Mean batch queue',
    symbol: 'N_{b}',
    definition: 'The mean of $i$: tasks that wait for a batch service, or are in one.',
  },
  meanIndividualQueue: {
    label: 'Mean individual queue',
    symbol: 'N_{i}',
    definition: 'The mean of $j$: tasks past the batch phase, waiting or in service.',
  },
  emptyProbability: {
    label: 'Share of time empty',
    symbol: 'P(0,0)',
    definition: 'The probability that neither queue holds a task.',
    probability: true,
  },
  power: {
    label: 'Power',
    symbol: 'P',
    definition: 'Load over delay, $(\\lambda/\\mu)/T$. It rewards throughput and penalizes waiting.',
    dimension: 'rate',
  },
  speedup: {
    label: 'Speedup',
    symbol: 'SP',
    definition:
      'The response time with one exhaustive server (Eq. 12) over this system’s. ' +
      'It does not exist for $\\lambda \\ge \\mu$, where one server is unstable.',
    absent: 'needs λ < μ',
  },
  speedupBound: {
    label: 'Bound on speedup',
    definition: 'No number of servers gives a speedup above $1/(1-\\rho)$, with $\\rho = \\lambda/\\mu$ (Theorem 2).',
    absent: 'needs λ < μ',
    evenIfUnstable: true,
  },
  loadLimit: {
    label: 'Stability limit',
    symbol: 'ρ_{max}',
    definition: 'The system is stable while $\\rho = \\lambda/\\mu$ stays below this.',
    absent: 'no limit',
    evenIfUnstable: true,
  },
  optimalLoad: {
    label: 'Load of greatest power',
    symbol: 'ρ*',
    definition: 'The $\\lambda/\\mu$ at which power peaks. With the responsive server, power grows without bound.',
    absent: 'no peak',
    slow: true,
    evenIfUnstable: true,
  },
  optimalJobs: {
    label: 'Tasks at greatest power',
    symbol: 'N*',
    definition: 'The mean number of tasks at that load: $1 + \\mu/\\beta$ for one exhaustive server (Eq. 14).',
    absent: 'no peak',
    slow: true,
    evenIfUnstable: true,
  },
  optimalPower: {
    label: 'Greatest power',
    symbol: 'P*',
    definition: 'The power at that load.',
    dimension: 'rate',
    absent: 'no peak',
    slow: true,
    evenIfUnstable: true,
  },
} satisfies Record<string, Measure<TwoPhaseParams>>;

export type MeasureId = keyof typeof measures;
