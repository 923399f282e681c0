import type { Measure } from '#framework';
import type { SchedulingParams } from './parameters';
import { hasDeviation } from './solver/deviation';
import { traceMeasures } from './trace/measures';

export const measures = {
  meanResponseTime: {
    label: 'Mean time in system',
    symbol: 'W',
    definition: 'The mean response time: the time from a job’s arrival to its departure, averaged over all jobs.',
    dimension: 'time',
  },
  responseTimeAtSize: {
    label: 'Time in system at size x',
    definition:
      'The conditional mean response time $W(x) = E[T \\mid S = x]$: the mean time in system of a job of size $x$.',
    dimension: 'time',
  },
  slowdown: {
    label: 'Slowdown at size x',
    definition: 'The ratio $W(x)/x$. A job of size $x$ takes this many times as long as it would alone, on average.',
  },
  meanWaitingTime: {
    label: 'Mean time in queue',
    symbol: 'W_{q}',
    definition:
      'The mean time in system minus the mean service time. It includes the time lost to preemption and to processor sharing.',
    dimension: 'time',
  },
  responseTimeDeviation: {
    label: 'Standard deviation',
    symbol: 'σ_{T}',
    definition:
      'The standard deviation of the time in system $T$, over all jobs. It is solved for FCFS, LCFS, random order and PLCFS.',
    dimension: 'time',
    absent: 'not solved',
    relevant: ({ policy }) => hasDeviation(policy),
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'L',
    definition: 'The time average of the number of jobs present. By Little’s law, $L = \\lambda W$.',
  },
  utilization: {
    label: 'Utilization',
    symbol: 'ρ',
    definition:
      'The fraction of time that the server is busy, $\\lambda E[S]$. It is the same under every policy, as all are work-conserving.',
    probability: true,
  },
  ...traceMeasures,
} satisfies Record<string, Measure<SchedulingParams>>;
