import { type Distribution, momentOf } from '#distributions/distribution';
import type { Policy } from '../parameters';

export function hasDeviation(policy: Policy): boolean {
  return ['fcfs', 'lcfs', 'random', 'plcfs'].includes(policy);
}

/**
 * The standard deviation of the response time, in mean sizes. The second moments of the wait are Takács's, and a
 * response time under PLCFS is a busy period.
 */
export function deviation(policy: Policy, rho: number, sizes: Distribution): number | null {
  if (!hasDeviation(policy)) return null;
  const [second, third] = [momentOf(sizes, 2), momentOf(sizes, 3)];
  const variance = Math.max(second - 1, 0);
  if (policy === 'plcfs') return Math.sqrt((variance + rho) / (1 - rho) ** 3);
  const wait = (rho * second) / (2 * (1 - rho));
  const inOrder = 2 * wait * wait + (rho * third) / (3 * (1 - rho));
  const squared = inOrder / (policy === 'lcfs' ? 1 - rho : policy === 'random' ? 1 - rho / 2 : 1);
  return Math.sqrt(squared - wait * wait + variance);
}
