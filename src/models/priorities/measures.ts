import type { Measure, Path } from '#framework';
import type { PriorityParams } from './parameters';

const byClass = { dimension: 'time', along: ['classes'], evenIfUnstable: true, absent: 'no end' } satisfies Partial<
  Measure<PriorityParams>
>;

export const measures = {
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'E[T]',
    definition: 'From arrival until departure, over the jobs of all classes.',
    dimension: 'time',
  },
  classResponseTime: {
    label: 'Response time',
    definition: 'The mean for each class. Under overload, only the classes that get through have one.',
    ...byClass,
  },
  classWaitingTime: {
    label: 'Waiting time',
    definition: 'The response time less the service. With preemption, it includes the interruptions.',
    ...byClass,
  },
  weightedWait: {
    label: 'Load-weighted wait',
    definition: '$\\sum_k \\rho_k W_k$, which the conservation law is about.',
    dimension: 'time',
  },
  costRate: {
    label: 'Holding cost',
    definition: '$\\sum_k h_k L_k$: each class’s holding cost times its mean number present.',
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'L',
    definition: 'The time average of the number of jobs present.',
  },
  utilization: {
    label: 'Utilization',
    symbol: 'ρ',
    definition: 'The share of the time that a server is busy.',
    probability: true,
  },
} satisfies Record<string, Measure<PriorityParams>>;

/** The mean, and the top two classes and the last. */
export function row({ classes }: PriorityParams): Path[] {
  const shown = [...new Set([0, 1, classes.length - 1])].filter((k) => k < classes.length);
  return ['meanResponseTime', ...shown.map((k) => `classResponseTime.${k}`), 'utilization'];
}
