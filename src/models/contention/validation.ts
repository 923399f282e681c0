import { singleServerOverload } from '#framework/overload';
import { type ContentionParams, losesNobody } from './parameters';

export function instability({ method, lambda, hold }: ContentionParams): string | null {
  return losesNobody(method) ? singleServerOverload(lambda, hold, 'holding time') : null;
}
