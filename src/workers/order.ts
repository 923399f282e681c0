import type { Model, Params } from '#framework';
import { formulasIn } from '#scenario/formulas/model';
import type { Order } from './api';

/** The part of an order that says which system it is about. */
export function systemOf(model: Model, params: Params): Pick<Order, 'model' | 'formulas' | 'params'> {
  return { model: model.card.id, formulas: formulasIn(model), params };
}
