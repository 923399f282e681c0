import type { QueueParams } from '../parameters';

/** The parameters that make the chain: all but the acceptable wait. */
export const SYSTEM: (keyof QueueParams)[] = ['lambda', 'mu', 'servers', 'capacity', 'sources', 'abandonment'];
