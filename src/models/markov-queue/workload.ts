import type { WorkloadParts } from '#framework';
import type { QueueParams } from './parameters';
import { queueOf } from './queue';

export const workload: WorkloadParts<QueueParams> = {
  of(params) {
    const { lambda, mu, c, N, hasTables } = queueOf(params);
    if (c === Infinity || N < Infinity || hasTables) return null;
    return { arrivalRate: lambda, meanService: 1 / mu, arrivalScv: 1, serviceScv: 1, servers: c };
  },
  into: ({ arrivalRate, meanService, servers }) => ({ lambda: arrivalRate, mu: 1 / meanService, servers }),
};
