import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { expectDigits } from '#math/testing/digits';
import { evaluate, refusedFor } from '../evaluate';
import { resolveParams } from '../resolve';

/** A model's full parameters from a few. */
export function complete(model, given) {
  const { params, problems } = resolveParams(model, given);
  expect(problems).toEqual([]);
  return params;
}

/** Every measure, straight from the solver. */
export function solved(model, given) {
  const solution = model.solve(complete(model, given), UNWATCHED);
  return Object.fromEntries(Object.keys(model.measures).map((id) => [id, solution[id]()]));
}

/** One test for each independently computed case: its status, and its scalar measures to its tolerance. */
export function testKnownCases(model, cases) {
  test.each(cases)('$name', ({ params: given, status, measures = {}, tolerance }) => {
    const { params, problems } = resolveParams(model, given);
    const evaluation = evaluate(model, params, Object.keys(measures));
    expect((refusedFor(problems) ?? evaluation.refused)?.status ?? 'ok').toBe(status);
    for (const [id, value] of Object.entries(measures)) {
      expectDigits(evaluation.measures[id], value, -Math.log10(tolerance), id);
    }
  });
}
