import type { Measure } from '#framework';
import type { WarpParams } from './parameters';
import type { Performance } from './solver';

const absent = 'no messages';

export const measures: Record<keyof Performance, Measure<WarpParams>> = {
  speedup: {
    label: 'Speedup',
    symbol: 'S',
    definition: 'The rate of steps that are never undone, over the speed of one processor of average speed (Eq. 4.18).',
    evenIfUnstable: true,
  },
  lostWork: {
    label: 'Share of work lost',
    definition: 'The share of all steps that a rollback later undoes. With $P$ processes it is $1 - S/P$.',
    probability: true,
    evenIfUnstable: true,
    absent,
  },
  rollbackRate: {
    label: 'Rollback rate',
    definition: 'The rate of messages that find their receiver ahead of the sender, and move it back.',
    dimension: 'rate',
    evenIfUnstable: true,
    absent,
  },
  meanSeparation: {
    label: 'Mean separation',
    symbol: 'K',
    definition: 'The time average of the number of steps between the first process and the last (Eq. 4.17).',
    evenIfUnstable: true,
    absent: 'unbounded',
  },
  levelProbability: {
    label: 'Chance of being level',
    symbol: 'p_{0}',
    definition: 'The share of the time that all processes stand at the same step (Eq. 4.14).',
    evenIfUnstable: true,
    probability: true,
    absent,
  },
};
