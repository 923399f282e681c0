import type { Related } from '#framework';
import type { SharingParams } from './parameters';

/** The two ends of the range of threads, among the other policies. That model takes Poisson arrivals and no matrices. */
export function related({ lambda, meanService, arrivals, service }: SharingParams): Related[] {
  if (arrivals.kind !== 'poisson' || service.kind === 'ph') return [];
  const under = (policy: string, label: string): Related => ({
    label,
    model: 'scheduling',
    params: () => ({ lambda, meanService, sizes: service, policy, jobSize: meanService }),
  });
  return [
    under('fcfs', 'One thread: FCFS among the policies'),
    under('ps', 'Unlimited threads: PS among the policies'),
  ];
}
