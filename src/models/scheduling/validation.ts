import { singleServerOverload } from '#framework/overload';
import type { SchedulingParams } from './parameters';

export function instability({ lambda, meanService }: SchedulingParams): string | null {
  return singleServerOverload(lambda, meanService, 'mean size');
}
