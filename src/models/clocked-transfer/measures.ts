import type { Measure } from '#framework';
import type { ClockedParams } from './parameters';

const periodLimit = { dimension: 'time', evenIfUnstable: true, absent: 'none stable' } as const;
const slowProbability = { probability: true, slow: true } as const;

export const measures = {
  meanTotalDelay: {
    label: 'Mean total delay',
    definition:
      '$E[T_D]$: the mean time that an event waits in the two queues together (Eq. 3.15). It does not include the event’s own service time.',
    dimension: 'time',
  },
  meanPrequeueDelay: {
    label: 'Mean prequeueing delay',
    definition:
      '$E[T_{PQD}]$: the mean time in the secondary queue, from an event’s arrival to the tick that transfers it (Eq. 3.14). It is the same under FIFO and RANDOM transfer.',
    dimension: 'time',
  },
  meanQueueingDelay: {
    label: 'Mean queueing delay',
    definition:
      '$E[T_{WQ}]$: the mean time in the primary system, minus the mean service time (Eq. 3.13). It includes every overhead that passes while the event is there.',
    dimension: 'time',
  },
  minPeriod: {
    label: 'Shortest stable period',
    symbol: 'T_{low}',
    definition:
      'The lower stability limit of the clock period. At or below it, the overhead leaves too little time for service. It is never below the paper’s $T_{MIN}$ (Eq. 3.1).',
    ...periodLimit,
  },
  maxPeriod: {
    label: 'Longest stable period',
    symbol: 'T_{high}',
    definition:
      'The upper stability limit of the clock period. At or above it, the batches are too large for the primary system. It is never above the paper’s $T_{MAX}$ (Eq. 3.2).',
    ...periodLimit,
  },
  maxLoad: {
    label: 'Limit of traffic intensity',
    symbol: 'ρ_{max}',
    definition:
      'At this clock period, the system is stable while the traffic intensity $\\rho = \\lambda/\\mu$ is below this limit.',
    evenIfUnstable: true,
  },
  optimalPeriod: {
    label: 'Optimal period',
    symbol: 'T*',
    definition:
      'The clock period that minimizes the mean total delay. With no overhead it is 0, because a shorter period is then always better.',
    ...periodLimit,
    slow: true,
  },
  leastTotalDelay: {
    label: 'Minimum total delay',
    definition: 'The mean total delay at the optimal period $T^*$.',
    ...periodLimit,
    slow: true,
  },
  firstRejection: {
    label: 'P(first rejection)',
    symbol: 'B_{0}',
    definition:
      'The probability that an event is left in the secondary queue at its first tick, under RANDOM transfer.',
    ...slowProbability,
  },
  repeatRejection: {
    label: 'P(repeat rejection)',
    symbol: 'B_{1}',
    definition: 'The fraction of all retries that are rejected again, under RANDOM transfer.',
    absent: 'no retries',
    ...slowProbability,
  },
  fifoTail: {
    label: 'P(prequeueing > t), FIFO',
    definition:
      'The probability that the prequeueing delay exceeds the deadline $t$, when events are transferred in order of arrival.',
    ...slowProbability,
  },
  randomTail: {
    label: 'P(prequeueing > t), RANDOM',
    definition:
      'The probability that the prequeueing delay exceeds the deadline $t$, when the events to transfer are chosen at random. Below about $10^{-14}$ it may be given as 0.',
    ...slowProbability,
  },
  geometricTail: {
    label: 'Tail by Eq. 5.6',
    definition:
      'The paper’s approximation to the probability that the prequeueing delay exceeds $t$ under RANDOM transfer. It assumes that every retry fails independently, with probability $B_1$.',
    approximate: () => true,
    ...slowProbability,
  },
  fifoCv: {
    label: 'Prequeueing CV, FIFO',
    definition:
      'The coefficient of variation $c_{PQD}$ of the prequeueing delay under FIFO transfer: its standard deviation divided by its mean.',
  },
  randomCv: {
    label: 'Prequeueing CV, RANDOM',
    definition:
      'The coefficient of variation $c_{PQD}$ of the prequeueing delay under RANDOM transfer: its standard deviation divided by its mean.',
    slow: true,
  },
  geometricCv: {
    label: 'CV by the paper',
    definition:
      'The paper’s approximation to the coefficient of variation $c_{PQD}$ of the prequeueing delay under RANDOM transfer, in terms of $B_0$ and $B_1$.',
    approximate: () => true,
    slow: true,
  },
} satisfies Record<string, Measure<ClockedParams>>;

export type MeasureId = keyof typeof measures;
