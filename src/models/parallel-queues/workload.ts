import type { WorkloadParts } from '#framework';
import type { ParallelParams } from './parameters';

export const workload: WorkloadParts<ParallelParams> = {
  of: ({ queues, lambda, mu }) => ({
    arrivalRate: queues * lambda,
    meanService: 1 / mu,
    arrivalScv: 1,
    serviceScv: 1,
    servers: queues,
  }),
  into: ({ arrivalRate, meanService, servers }) => ({
    queues: servers,
    lambda: arrivalRate / servers,
    mu: 1 / meanService,
  }),
};
