import type { QueueParams } from '../parameters';

/** The parameters that define the Markov chain. The others, such as the deadline, only select a measure. */
export const SYSTEM: (keyof QueueParams)[] = [
  'lambda',
  'mu',
  'servers',
  'capacity',
  'sources',
  'spares',
  'abandonment',
  'joining',
  'speeds',
];

/** A time axis is extended to the user's time, unless that would compress the curve by more than this factor. */
export const MAX_SQUEEZE = 5;
