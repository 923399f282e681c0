import type { Measure } from '#framework';
import type { ClockedParams } from './parameters';

const periodLimit = { dimension: 'time', evenIfUnstable: true, absent: 'none stable' } as const;
const slowProbability = { probability: true, slow: true } as const;

export const measures = {
  meanTotalDelay: {
    label: 'Mean total delay',
    definition:
      '$E[T_D]$: the mean of all the waiting that an event does, in both queues (Eq. 3.15). Its own service is not counted.',
    dimension: 'time',
  },
  meanPrequeueDelay: {
    label: 'Mean prequeueing delay',
    definition:
      '$E[T_{PQD}]$: the mean time from arrival to the tick that transfers the event (Eq. 3.14). The order of transfer does not change it.',
    dimension: 'time',
  },
  meanQueueingDelay: {
    label: 'Mean queueing delay',
    definition:
      '$E[T_{WQ}]$: the mean time in the primary system, less the service time (Eq. 3.13). It includes every overhead that the event sits through.',
    dimension: 'time',
  },
  minPeriod: {
    label: 'Shortest stable period',
    symbol: 'T_{min}',
    definition:
      'The lower root of $\\lambda T = E[\\min(D, N)]$. At or below it, overhead leaves too little time to serve.',
    ...periodLimit,
  },
  maxPeriod: {
    label: 'Longest stable period',
    symbol: 'T_{max}',
    definition: 'The upper root of $\\lambda T = E[\\min(D, N)]$. At or above it, batches outgrow the primary system.',
    ...periodLimit,
  },
  maxLoad: {
    label: 'Load limit',
    symbol: 'ρ_{max}',
    definition: 'The system is stable at this period while $\\rho = \\lambda/\\mu$ is below $E[\\min(D, N)]/\\mu T$.',
    evenIfUnstable: true,
  },
  optimalPeriod: {
    label: 'Best period',
    symbol: 'T*',
    definition: 'The period with the least mean total delay. With no overhead it is 0: the shorter, the better.',
    ...periodLimit,
    slow: true,
  },
  leastTotalDelay: {
    label: 'Delay at the best period',
    definition: 'The mean total delay when $T = T^*$.',
    ...periodLimit,
    slow: true,
  },
  firstRejection: {
    label: 'First rejection',
    symbol: 'B_{0}',
    definition: 'Under RANDOM transfer, the chance that an event is left behind at its first tick.',
    ...slowProbability,
  },
  repeatRejection: {
    label: 'Repeat rejection',
    symbol: 'B_{1}',
    definition: 'Under RANDOM transfer, the share of all retries that fail.',
    absent: 'no retries',
    ...slowProbability,
  },
  fifoTail: {
    label: 'Late under FIFO',
    definition:
      'The chance that the prequeueing delay exceeds the deadline when the oldest events are transferred first.',
    ...slowProbability,
  },
  randomTail: {
    label: 'Late under RANDOM',
    definition:
      'The same chance when the free places go to events drawn at random. Below about $10^{-14}$ it may be given as 0.',
    ...slowProbability,
  },
  geometricTail: {
    label: 'Late by the paper’s law',
    definition: 'The RANDOM tail by Eq. 5.6, which lets every retry fail independently with probability $B_1$.',
    approximate: () => true,
    ...slowProbability,
  },
  fifoCv: {
    label: 'Variation under FIFO',
    definition: '$c_{PQD}$: the standard deviation of the prequeueing delay over its mean, under FIFO transfer.',
  },
  randomCv: {
    label: 'Variation under RANDOM',
    definition: '$c_{PQD}$: the standard deviation of the prequeueing delay over its mean, under RANDOM transfer.',
    slow: true,
  },
  geometricCv: {
    label: 'Variation by the paper’s law',
    definition: 'The coefficient of variation under RANDOM transfer that the paper derives from $B_0$ and $B_1$.',
    approximate: () => true,
    slow: true,
  },
} satisfies Record<string, Measure<ClockedParams>>;

export type MeasureId = keyof typeof measures;
