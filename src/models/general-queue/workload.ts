import { amongKinds } from '#distributions/nearest';
import type { WorkloadParts } from '#framework';
import { type GeneralParams, SHAPES } from './parameters';
import { isPlain, queueOf } from './queue';

/** An SCV of 0 or 1 stands for the two others, and keeps its slider. */
const CARRIED = SHAPES.filter((kind) => kind !== 'constant' && kind !== 'exponential');

export const workload: WorkloadParts<GeneralParams> = {
  of(params) {
    const queue = queueOf(params);
    if (!isPlain(queue) || queue.outages) return null;
    const { lambda, meanService, servers, service } = params;
    const scvs = { arrivalScv: queue.interarrival.scv, serviceScv: queue.service.scv };
    return { arrivalRate: lambda, meanService, ...scvs, servers, ...(service && { service }) };
  },
  into: ({ arrivalRate, service, ...rest }) => ({
    lambda: arrivalRate,
    ...rest,
    service: amongKinds(CARRIED, service),
    deadline: rest.meanService,
  }),
};
