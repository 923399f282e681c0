import { scvOf } from '#distributions/distribution';
import { amongKinds, phaseTypeNear } from '#distributions/nearest';
import type { WorkloadParts } from '#framework';
import { type SchedulingParams, SIZE_KINDS } from './parameters';

export const workload: WorkloadParts<SchedulingParams> = {
  of: ({ lambda, meanService, sizes }) => ({
    arrivalRate: lambda,
    meanService,
    arrivalScv: 1,
    serviceScv: scvOf(sizes),
    servers: 1,
    service: sizes,
  }),
  into: ({ arrivalRate, meanService, serviceScv, service }) => ({
    lambda: arrivalRate,
    meanService,
    sizes: amongKinds(SIZE_KINDS, service) ?? (serviceScv === 0 ? { kind: 'constant' } : phaseTypeNear(serviceScv)),
    jobSize: meanService,
  }),
};
