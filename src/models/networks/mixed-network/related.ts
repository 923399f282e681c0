import type { Related } from '#framework';
import { simplest } from '../shared/conversions';
import type { MixedParams } from './parameters';

/** A network whose classes are all of one kind has further figures in that kind's own model. */
export function related(params: MixedParams): Related[] {
  const { model, params: converted } = simplest(params);
  if (model === 'mixed-network') return [];
  return [
    {
      label: model === 'open-network' ? 'Open as an open network' : 'Open as a closed network',
      model,
      params: () => converted,
    },
  ];
}
