import { expect, it } from 'vitest';
import { drawFigure, openingParams } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import { model } from '../model';
import { DEFAULTS } from '../parameters';

const draw = (figure, set = {}, drawing = {}) =>
  drawFigure(model, figure, { ...openingParams(model, figure, DEFAULTS), ...set }, drawing).picture;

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
