import type { SampleFit } from '#framework';
import type { GeneralParams } from './parameters';

/** The model needs only two moments, so it takes the sample's own. */
export function fromSample({ service, arrivals }: SampleFit): Partial<GeneralParams> {
  return {
    ...(service && { meanService: service.mean, serviceScv: service.scv }),
    ...(arrivals && { lambda: 1 / arrivals.mean, arrivalScv: arrivals.scv }),
  };
}
