import type { Related } from '#framework';
import { leadToMixed } from '../shared/conversions';
import type { ClosedParams } from './parameters';

export function related(params: ClosedParams): Related[] {
  return leadToMixed(params, 'open');
}
