import { describe, expect, it } from 'vitest';
import { PAPER_WORK } from '../../distributions/shapes';
import { drawFigure, openingParams } from '../../scenario/draw';
import { evaluate } from '../../scenario/evaluate';
import { resolveParams } from '../../scenario/resolve';
import { model } from './model';
import { DEFAULTS } from './parameters';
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

describe('figures', () => {
  const draw = (figure, set = {}, drawing = {}) =>
    drawFigure(model, figure, { ...openingParams(model, figure, DEFAULTS), ...set }, drawing).picture;

  it('Fig. 4 reverses the order of its curves', () => {
    const order = (x) => {
      const { series } = draw('fig4', { deadline: x }).panels[0];
      return series.toSorted((a, b) => a.y[a.x.indexOf(x)] - b.y[b.x.indexOf(x)]).map(({ name }) => name.at(-1));
    };
    expect([order(4).join(''), order(12).join('')]).toEqual(['531', '135']);
  });

  it('follows every tail down to 1e-8 when asked', () => {
    const { series, y } = draw('fig6', {}, { options: { reach: 'far' } }).panels[0];
    expect(y.range[0]).toBe(1e-8);
    for (const curve of series) expect(Math.min(...curve.y.filter(Boolean))).toBeLessThanOrEqual(1e-8);
  });

  it('draws the curves that fit, and says which did not', () => {
    const { panels, note } = draw('fig4', { threads: 60, service: { kind: 'erlang', stages: 3 } });
    expect(panels[0].series).toHaveLength(3);
    expect(note).toMatch(/60, as set now is left out.*limit of 1024/);
  });

  it('keeps the load curve of an unstable system, without its operating point', () => {
    expect(draw('load', { lambda: 6 }).panels[0]).toMatchObject({ marks: [], unstable: [[1, 1.1]] });
  });

  it('widens the axis to mark the least number of threads', () => {
    const { marks, x } = draw('target', { target: 1.001 }).panels[0];
    const least = evaluate(model, { ...DEFAULTS, target: 1.001 }, ['threadsForTarget']).measures.threadsForTarget;
    expect(marks.at(-1).x).toBe(least);
    expect(x.range[1]).toBeGreaterThan(least);
  });
});
