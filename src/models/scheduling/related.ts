import type { Related } from '#framework';
import { SERVICE_KINDS } from '../limited-sharing/parameters';
import type { SchedulingParams } from './parameters';

/** Limited sharing is FCFS with one thread, and tends to PS with many. It takes only phase-type sizes. */
export function related({ lambda, meanService, sizes }: SchedulingParams): Related[] {
  if (!SERVICE_KINDS.some((kind) => kind === sizes.kind)) return [];
  const params = { lambda, meanService, service: sizes, arrivals: { kind: 'poisson' } };
  return [{ label: 'Between FCFS and PS: limited sharing', model: 'limited-sharing', params: () => params }];
}
