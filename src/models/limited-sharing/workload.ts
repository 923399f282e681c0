import { scvOf } from '#distributions/distribution';
import { amongKinds, phaseTypeNear } from '#distributions/nearest';
import type { WorkloadParts } from '#framework';
import { DEFAULTS, SERVICE_KINDS, type SharingParams } from './parameters';

export const workload: WorkloadParts<SharingParams> = {
  of({ lambda, meanService, service, arrivals }) {
    // Correlated arrivals are more than their SCV.
    if (arrivals.kind === 'mmpp' || arrivals.kind === 'map') return null;
    const arrivalScv = arrivals.kind === 'poisson' ? 1 : scvOf(arrivals);
    return { arrivalRate: lambda, meanService, arrivalScv, serviceScv: scvOf(service), servers: 1, service };
  },
  into({ arrivalRate, meanService, arrivalScv, serviceScv, service }) {
    const interarrival = phaseTypeNear(arrivalScv);
    const scale = meanService / DEFAULTS.meanService;
    return {
      lambda: arrivalRate,
      meanService,
      // One thread is first come, first served, as the other models are.
      threads: 1,
      service: amongKinds(SERVICE_KINDS, service) ?? phaseTypeNear(serviceScv),
      arrivals: interarrival.kind === 'exponential' ? { kind: 'poisson' } : interarrival,
      target: scale * DEFAULTS.target,
      deadline: scale * DEFAULTS.deadline,
    };
  },
};
