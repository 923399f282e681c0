import type { QueueParams } from '../parameters';

/** The parameters that make the chain: the others only ask questions of it. */
export const SYSTEM: (keyof QueueParams)[] = ['lambda', 'mu', 'servers', 'capacity', 'sources', 'abandonment'];

/** A time axis reaches the time that is asked about, unless that would squeeze the curve by more than this factor. */
export const MAX_SQUEEZE = 5;
