import { Refusal } from '../../core';
import { instability, type QueueParams } from '../parameters';

/** The parameters that make the chain: all but the acceptable wait. */
export const SYSTEM: (keyof QueueParams)[] = ['lambda', 'mu', 'servers', 'capacity', 'sources', 'abandonment'];

/** For a figure that shows nothing but the steady state. */
export function requireStable(params: QueueParams): void {
  const reason = instability(params);
  if (reason) throw new Refusal('unstable', reason);
}
