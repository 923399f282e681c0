import type { SampleFit } from '#framework';
import { DEFAULTS, type SharingParams } from './parameters';
import { placements } from './solver/chain/pools';

/** A level of this many phases is solved while a slider moves. */
const QUICK_PHASES = 100;

/** The fitted shapes, with the target and the deadline in the sample's scale of time. */
export function fromSample({ service, arrivals }: SampleFit): Partial<SharingParams> {
  const params: Partial<SharingParams> = {};
  if (arrivals) {
    params.lambda = 1 / arrivals.mean;
    params.arrivals =
      arrivals.D0.length === 1 ? { kind: 'poisson' } : { kind: 'map', D0: arrivals.D0, D1: arrivals.D1 };
  }
  if (service) {
    const scaled = (time: number): number => Number(((time * service.mean) / DEFAULTS.meanService).toPrecision(2));
    params.meanService = service.mean;
    params.service = service.b.length === 1 ? { kind: 'exponential' } : { kind: 'ph', b: service.b, S: service.S };
    params.target = scaled(DEFAULTS.target);
    params.deadline = scaled(DEFAULTS.deadline);
  }
  let threads = DEFAULTS.threads;
  while (threads > 1 && (arrivals?.D0.length ?? 1) * placements(threads, service?.b.length ?? 1) > QUICK_PHASES)
    threads--;
  return threads < DEFAULTS.threads ? { ...params, threads } : params;
}
