import type { SizeShape } from '#distributions/shapes';
import { momentOf } from '#distributions/size-law';
import type { Policy } from '../parameters';

export function hasDeviation(policy: Policy): boolean {
  return ['fcfs', 'lcfs', 'random', 'plcfs'].includes(policy);
}

/** Of the response time, in mean sizes. The second moments of the wait are Takács's, and PLCFS's time is a busy period. */
export function deviation(policy: Policy, rho: number, shape: SizeShape): number | null {
  if (!hasDeviation(policy)) return null;
  const [second, third] = [momentOf(shape, 2), momentOf(shape, 3)];
  const variance = Math.max(second - 1, 0);
  if (policy === 'plcfs') return Math.sqrt((variance + rho) / (1 - rho) ** 3);
  const wait = (rho * second) / (2 * (1 - rho));
  const inOrder = 2 * wait * wait + (rho * third) / (3 * (1 - rho));
  const squared = inOrder / (policy === 'lcfs' ? 1 - rho : policy === 'random' ? 1 - rho / 2 : 1);
  return Math.sqrt(squared - wait * wait + variance);
}
