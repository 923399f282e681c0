import type { WorkloadParts } from '#framework';
import { sum } from '#math/grid';
import type { JobClass, PriorityParams } from './parameters';

export const workload: WorkloadParts<PriorityParams> = {
  of({ classes, traffic, servers }) {
    const rate = sum(classes.map(({ lambda }) => lambda));
    const average = (value: (jobs: JobClass) => number): number =>
      sum(classes.map((jobs) => jobs.lambda * value(jobs))) / rate;
    const mean = average(({ meanService }) => meanService);
    const variance = average(({ meanService, scv }) => scv * meanService ** 2 + (meanService - mean) ** 2);
    return { arrivalRate: traffic * rate, meanService: mean, arrivalScv: 1, serviceScv: variance / mean ** 2, servers };
  },
  into: ({ arrivalRate, meanService, serviceScv: scv, servers }) => ({
    servers,
    classes: ['First half', 'Second half'].map((name) => ({
      name,
      lambda: arrivalRate / 2,
      meanService,
      scv,
      cost: 1,
    })) as JobClass[],
  }),
};
