import { givenVisits } from '../shared/parameters/classes';
import type { MixedParams } from './parameters';

export { validate } from '../shared/validation';
export { instability } from '../shared/validation/instability';

/** A class with neither visits nor a routing visits each station once. Writing that out gives it something to edit. */
export function derive({ classes }: MixedParams): Partial<MixedParams> {
  if (classes.every(({ visits, routing }) => visits ?? routing)) return {};
  return {
    classes: classes.map((jobClass) => (jobClass.routing ? jobClass : { ...jobClass, visits: givenVisits(jobClass) })),
  };
}
