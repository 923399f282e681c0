import fc from 'fast-check';
import { expect } from 'vitest';
import { expectClose } from '#math/testing/close';
import { evaluate, refusedFor } from '#scenario/evaluate';
import { resolveParams } from '#scenario/resolve';

export const station = (type, servers = 1, name = type) => ({ name, type, servers });

export function complete(model, given) {
  const { params, problems } = resolveParams(model, given);
  expect(refusedFor(problems)).toBeUndefined();
  return params;
}

export const answer = (model, given) => evaluate(model, complete(model, given), Object.keys(model.measures));

export const total = (values) => [values].flat(2).reduce((sum, value) => sum + value, 0);

export function expectReference(model, { params, status, measures = {} }) {
  const found = answer(model, params);
  expect(found.refused?.status ?? 'ok').toBe(status);
  for (const [id, value] of Object.entries(measures)) expectClose(found.measures[id], value, 1e-9, id);
}

export const listOf = (length, item) => fc.array(item, { minLength: length, maxLength: length });

/** Spread evenly over the decades within 10^±span. */
export const decades = (span) => fc.integer({ min: -1000, max: 1000 }).map((step) => 10 ** ((span * step) / 1000));

export const orZero = (arbitrary) => fc.oneof({ weight: 4, arbitrary }, { weight: 1, arbitrary: fc.constant(0) });

export const anyStation = (servers) =>
  fc.record({ name: fc.constantFrom('', 'A', 'B'), type: fc.constantFrom('fcfs', 'ps', 'delay', 'lcfs'), servers });

/** Gives every class the first one's service time at each FCFS station. */
export function withProductForm({ stations, classes }) {
  const timesOf = ({ serviceTimes }) =>
    serviceTimes.map((time, i) => (stations[i].type === 'fcfs' ? classes[0].serviceTimes[i] : time));
  return { stations, classes: classes.map((jobClass) => ({ ...jobClass, serviceTimes: timesOf(jobClass) })) };
}
