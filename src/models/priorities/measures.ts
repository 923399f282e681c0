import type { Measure, Path } from '#framework';
import type { PriorityParams } from './parameters';

const byClass = { dimension: 'time', along: ['classes'], evenIfUnstable: true, absent: 'unbounded' } satisfies Partial<
  Measure<PriorityParams>
>;

export const measures = {
  meanResponseTime: {
    label: 'Mean time in system',
    symbol: 'W',
    definition:
      'The mean response time: the time from a job’s arrival to its departure, averaged over the jobs of all classes.',
    dimension: 'time',
  },
  classResponseTime: {
    label: 'Time in system',
    definition:
      'The mean time in system $W_k$ of class $k$. Under overload, it is finite only for the classes that are still stable.',
    ...byClass,
  },
  classWaitingTime: {
    label: 'Time in queue',
    definition:
      'The mean time in queue $W_{q,k} = W_k - E[S_k]$ of class $k$. It includes any time that a job spends preempted.',
    ...byClass,
  },
  classJobs: {
    label: 'Number in system',
    definition: 'The mean number $L_k = \\lambda_k W_k$ of jobs of class $k$ that are waiting or in service.',
    ...byClass,
    dimension: undefined,
  },
  classQueue: {
    label: 'Number in queue',
    definition: 'The mean number $L_{q,k} = \\lambda_k W_{q,k}$ of jobs of class $k$ that are waiting or preempted.',
    ...byClass,
    dimension: undefined,
  },
  meanWaitingTime: {
    label: 'Mean time in queue',
    symbol: 'W_{q}',
    definition: 'The time that a job spends waiting or preempted, averaged over the jobs of all classes.',
    dimension: 'time',
  },
  meanQueue: {
    label: 'Mean number in queue',
    symbol: 'L_{q}',
    definition: 'The time average of the number of jobs that are waiting or preempted.',
  },
  weightedWait: {
    label: 'Weighted time in queue',
    definition:
      'The sum $\\sum_k \\rho_k W_{q,k}$, in which each class’s mean time in queue is weighted by its utilization. The conservation law is about this sum.',
    dimension: 'time',
  },
  costRate: {
    label: 'Holding cost rate',
    definition:
      'The cost per unit of time, $\\sum_k h_k L_k$: each class’s holding cost times its mean number in system.',
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'L',
    definition: 'The time average of the number of jobs present.',
  },
  utilization: {
    label: 'Utilization',
    symbol: 'ρ',
    definition: 'The fraction of time that a server is busy.',
    probability: true,
  },
} satisfies Record<string, Measure<PriorityParams>>;

/** The mean, and the top two classes and the last. */
export function row({ classes }: PriorityParams): Path[] {
  const shown = [...new Set([0, 1, classes.length - 1])].filter((k) => k < classes.length);
  return ['meanResponseTime', ...shown.map((k) => `classResponseTime.${k}`), 'utilization'];
}
