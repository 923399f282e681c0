import { brief, type Model, type Params, type Workload } from '#framework';
import { resolveParams } from './resolve';

const MAY_DIFFER: [keyof Omit<Workload, 'service'>, string][] = [
  ['servers', 'number of servers'],
  ['serviceScv', 'SCV of service times'],
  ['arrivalScv', 'SCV of interarrival times'],
];

export function workloadOf(model: Model, params: Params): Workload | null {
  return (model.validate?.(params) ?? []).length === 0 ? (model.workload?.of(params) ?? null) : null;
}

/** A model's parameters for this workload, and a sentence for each part of it that the model cannot take. */
export function withWorkload(model: Model, workload: Workload): { params: Params; changed: string[] } {
  const { params } = resolveParams(model, model.workload?.into(workload));
  const taken = workloadOf(model, params) ?? workload;
  const changed = MAY_DIFFER.filter(([id]) => Math.abs(taken[id] - workload[id]) > 1e-9 * workload[id]).map(
    ([id, words]) => `The ${words} is ${brief(taken[id])} here, and was ${brief(workload[id])}.`,
  );
  return { params, changed };
}
