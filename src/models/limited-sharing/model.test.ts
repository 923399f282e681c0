import { expect, it } from 'vitest';
import { PAPER_WORK } from '#distributions/kinds/phase-type';
import { evaluate } from '#scenario/evaluate';
import { resolveParams } from '#scenario/resolve';
import { model } from './model';
import reference from './testing/reference.json';
import { CORRELATED, phaseType, scenario } from './testing/scenarios';

it.each(reference)('reference: $name', ({ params, status, measures = {}, tolerance }) => {
  const evaluation = evaluate(model, resolveParams(model, params).params, [
    'meanResponseTime',
    ...Object.keys(measures),
  ]);
  expect(evaluation.refused?.status ?? 'ok').toBe(status);
  for (const [id, value] of Object.entries(measures)) {
    if (value === null) expect(evaluation.measures[id]).toBeNull();
    else expect(Math.abs(evaluation.measures[id] / value - 1), id).toBeLessThan(tolerance);
  }
});

it('takes the rate and the mean from matrices that come without them', () => {
  const { params } = resolveParams(model, { arrivals: CORRELATED, service: phaseType([1], [-4]) });
  expect(params.meanService).toBe(0.25);
  expect(params.lambda).toBeCloseTo(0.25 * 3 + 0.75 * 0.5, 14);
  expect(resolveParams(model, { lambda: 1, meanService: 0.5, service: PAPER_WORK }).params.meanService).toBe(0.5);
});

it('marks a fault in the matrices at its cell', () => {
  expect(model.validate(scenario({ service: phaseType([1, 0], [-1, -2], [0, -1]) }))).toMatchObject([
    { path: 'service.S.0.1' },
  ]);
});

it.each([
  [{ threads: 44, service: { kind: 'erlang', stages: 3 } }, 'meanResponseTime', /1035 phases.*1024.*threads to 43/],
  [{ lambda: 1 - 1e-12 }, 'meanResponseTime', /billion requests/],
  [{ lambda: 1 - 1e-7, quantile: 0.999 }, 'responseTimeQuantile', /would take about .* past the limit/],
])('refuses %j, and names the limit', (set, id, message) => {
  expect(evaluate(model, scenario(set), [id]).refused).toEqual({
    status: 'too-large',
    message: expect.stringMatching(message),
  });
});
