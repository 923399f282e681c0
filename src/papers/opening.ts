import type { Model, Params } from '#framework';
import { baseParams } from '#scenario/scenario';
import type { Example } from './paper';

export function openingOf(model: Model, { figure, params }: Pick<Example, 'figure' | 'params'>): Params {
  return { ...baseParams(model, figure), ...params };
}
