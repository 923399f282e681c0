import type { Measure } from '#framework';
import type { SchedulingParams } from './parameters';
import { hasDeviation } from './solver/deviation';

export const measures = {
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'E[T]',
    definition: 'From arrival until departure, over all jobs.',
    dimension: 'time',
  },
  responseTimeAtSize: {
    label: 'Response at size x',
    definition: 'The mean response time of a job of size $x$, were one to arrive.',
    dimension: 'time',
  },
  slowdown: { label: 'Slowdown at size x', definition: 'That response time over the size: $T(x)/x$.' },
  meanWaitingTime: {
    label: 'Mean delay',
    definition: 'The response time less the size: the time lost to waiting, interruptions and sharing.',
    dimension: 'time',
  },
  responseTimeDeviation: {
    label: 'Standard deviation',
    symbol: 'σ_{T}',
    definition: 'Of the response time, over all jobs. It is solved for FCFS, LCFS, random order and PLCFS.',
    dimension: 'time',
    absent: 'not solved',
    relevant: ({ policy }) => hasDeviation(policy),
  },
  meanJobs: {
    label: 'Mean number in system',
    symbol: 'L',
    definition: 'The time average of the number of jobs present, $\\lambda E[T]$.',
  },
  utilization: {
    label: 'Utilization',
    symbol: 'ρ',
    definition: 'The load $\\lambda E[S]$. None of these policies idles while there is work.',
    probability: true,
  },
} satisfies Record<string, Measure<SchedulingParams>>;
