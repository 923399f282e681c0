import type { Measure } from '#framework';
import type { TwoPhaseParams } from './parameters';

export const measures = {
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'T̄',
    definition:
      'The mean time in system: from a task’s arrival at the batch queue to the end of its individual service.',
    dimension: 'time',
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'N̄',
    definition:
      'The mean number of tasks in both queues, including those in service. By Little’s law, $\\bar{N} = ' +
      '\\lambda \\bar{T}$.',
  },
  meanBatchQueue: {
    label: 'Mean number in batch phase',
    symbol: 'N̄_{b}',
    definition: 'The mean of $i$, the number of tasks that are waiting for a batch service or receiving one.',
  },
  meanIndividualQueue: {
    label: 'Mean number in individual phase',
    symbol: 'N̄_{i}',
    definition: 'The mean of $j$, the number of tasks that are waiting for individual service or receiving it.',
  },
  emptyProbability: {
    label: 'Probability of being empty',
    symbol: 'P(0,0)',
    definition: 'The fraction of time for which neither queue holds a task.',
    probability: true,
  },
  power: {
    label: 'Power',
    symbol: 'P',
    definition:
      'The offered load divided by the mean response time, $(\\lambda/\\mu)/\\bar{T}$. It rewards throughput ' +
      'and penalizes delay.',
    dimension: 'rate',
  },
  speedup: {
    label: 'Speedup',
    symbol: 'SP',
    definition:
      'The mean response time with one exhaustive server (Eq. 12), divided by that of this system. ' +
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
    definition: 'The system is stable while the offered load $\\rho = \\lambda/\\mu$ stays below this.',
    absent: 'no limit',
    evenIfUnstable: true,
  },
  optimalLoad: {
    label: 'Load at maximum power',
    symbol: 'ρ*',
    definition: 'The offered load at which power is greatest. With the responsive server, power grows without bound.',
    absent: 'no peak',
    slow: true,
    evenIfUnstable: true,
  },
  optimalJobs: {
    label: 'Number at maximum power',
    symbol: 'N̄*',
    definition:
      'The mean number in system when power is greatest. For one exhaustive server it is $1 + \\mu/\\beta$ (Eq. 14).',
    absent: 'no peak',
    slow: true,
    evenIfUnstable: true,
  },
  optimalPower: {
    label: 'Maximum power',
    symbol: 'P*',
    definition: 'The greatest power that any arrival rate gives.',
    dimension: 'rate',
    absent: 'no peak',
    slow: true,
    evenIfUnstable: true,
  },
} satisfies Record<string, Measure<TwoPhaseParams>>;

export type MeasureId = keyof typeof measures;
