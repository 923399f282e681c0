import type { Measure } from '#framework';
import type { WarpParams } from './parameters';
import type { Performance } from './solver';

const absent = 'no messages';

export const measures: Record<keyof Performance, Measure<WarpParams>> = {
  speedup: {
    label: 'Speedup',
    symbol: 'S',
    definition:
      'The rate of useful steps, those never undone, divided by the rate of one processor that runs at the processes’ average rate (Eq. 4.18).',
    evenIfUnstable: true,
  },
  lostWork: {
    label: 'Fraction of work lost',
    definition: 'The fraction of all steps that a rollback later undoes. With $P$ processes it is $1 - S/P$.',
    probability: true,
    evenIfUnstable: true,
    absent,
  },
  rollbackRate: {
    label: 'Rollback rate',
    definition: 'The rate of messages that find their receiver ahead of the sender, and so roll it back.',
    dimension: 'rate',
    evenIfUnstable: true,
    absent,
  },
  meanSeparation: {
    label: 'Mean separation',
    symbol: 'K̄',
    definition: 'The time average of the number of steps between the leading process and the last (Eq. 4.17).',
    evenIfUnstable: true,
    absent: 'unbounded',
  },
  levelProbability: {
    label: 'Probability of being level',
    symbol: 'p_{0}',
    definition: 'The fraction of time in which all processes are at the same position (Eq. 4.14).',
    evenIfUnstable: true,
    probability: true,
    absent,
  },
};
