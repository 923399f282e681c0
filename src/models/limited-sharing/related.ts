import type { Related } from '#framework';
import { SIZE_KINDS } from '../scheduling/parameters';
import type { SharingParams } from './parameters';

/** One thread is FCFS, and unlimited threads are PS. The scheduling model has both, for Poisson arrivals. */
export function related({ lambda, meanService, arrivals, service }: SharingParams): Related[] {
  if (arrivals.kind !== 'poisson' || !SIZE_KINDS.some((kind) => kind === service.kind)) return [];
  const under = (policy: string, label: string): Related => ({
    label,
    model: 'scheduling',
    params: () => ({ lambda, meanService, sizes: service, policy, jobSize: meanService }),
  });
  return [
    under('fcfs', 'Compare one thread (FCFS) with other policies'),
    under('ps', 'Compare unlimited threads (PS) with other policies'),
  ];
}
