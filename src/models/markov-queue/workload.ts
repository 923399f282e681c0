import type { WorkloadParts } from '#framework';
import type { QueueParams } from './parameters';

export const workload: WorkloadParts<QueueParams> = {
  of: ({ lambda, mu, servers, sources }) =>
    servers === 'inf' || sources !== 'inf'
      ? null
      : { arrivalRate: lambda, meanService: 1 / mu, arrivalScv: 1, serviceScv: 1, servers },
  into: ({ arrivalRate, meanService, servers }) => ({ lambda: arrivalRate, mu: 1 / meanService, servers }),
};
