import { STATED_KINDS } from '#distributions/controls';
import { amongKinds } from '#distributions/nearest';
import type { WorkloadParts } from '#framework';
import type { GeneralParams } from './parameters';

export const workload: WorkloadParts<GeneralParams> = {
  of: ({ lambda, ...rest }) => ({ arrivalRate: lambda, ...rest }),
  into: ({ arrivalRate, service, ...rest }) => ({
    lambda: arrivalRate,
    ...rest,
    service: amongKinds(STATED_KINDS, service),
  }),
};
