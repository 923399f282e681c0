import type { Related } from '#framework';
import { leadToMixed } from '../shared/conversions';
import type { OpenParams } from './parameters';

export function related(params: OpenParams): Related[] {
  return leadToMixed(params, 'closed');
}
