import { expect, test } from 'vitest';
import { sum } from '#math/grid';
import { expectDigits } from '#math/testing/digits';
import { drawFigure } from '#scenario/draw';
import { complete, solved } from '#scenario/testing/known-cases';
import { model } from '../model';
import { bruteForce } from '../testing/brute-force';

const panelOf = (figure, given) =>
  drawFigure(model, figure, complete(model, given), { coarse: true }).picture.panels[0];

test.each(model.presets)('$label: the operating point and the distribution match the measures', ({ params }) => {
  expect(panelOf('load', params).marks[0].y).toBe(solved(model, params).meanResponseTime);
  const drawn = sum(panelOf('distribution', params).series.flatMap(({ y }) => y));
  expect(drawn).toBeGreaterThan(0.998);
  expect(drawn).toBeLessThan(1 + 1e-12);
});

test('past the limit the curve and the chain stay, without a point or probabilities', () => {
  expect(panelOf('load', { lambda: 1.05 })).toMatchObject({ marks: [], unstable: [[1, 1.1]] });
  expect(panelOf('chain', { lambda: 1.05 }).states.map((state) => state.probability)).toEqual(Array(8).fill(null));
});

test('the chain is labelled with its rates', () => {
  const { transitions, continues } = panelOf('chain', { servers: 2, sources: 4, abandonment: 1 });
  expect(transitions.map(({ label }) => label).join(' ')).toBe('4λ μ 3λ 2μ 2λ 2μ+θ λ 2μ+2θ');
  expect(continues).toEqual([]);
});

test('so is one from tables, and it ends where nobody joins', () => {
  const given = { servers: 2, sources: 2, spares: 2, joining: [1, 0.75, 0.5, 0], speeds: [1, 1.5] };
  const { transitions, continues } = panelOf('chain', given);
  expect(transitions.map(({ label }) => label).join(' ')).toBe('2λ μ 1.5λ 3μ λ 3μ');
  expect(continues).toEqual([]);
});

test('the last rows of the tables move the limit of the load', () => {
  expect(panelOf('load', { joining: [1, 0.5], speeds: [1, 2] }).unstable).toEqual([[4, 4.4]]);
});

test('from empty, M/M/∞ fills as 1 − exp(−μt)', () => {
  const [{ x, y }] = panelOf('transient', { lambda: 600, mu: 2, servers: 'inf' }).series;
  for (const [i, t] of x.entries()) expectDigits(y[i], -300 * Math.expm1(-2 * t), 9);
});

test.each([
  { lambda: 0.4, mu: 1, servers: 2, capacity: 7, sources: 9, abandonment: 0.3 },
  { lambda: 3, mu: 1, servers: 1, capacity: 12, sources: 'inf', abandonment: 0 },
  { lambda: 1, mu: 1, servers: 2, capacity: 15, sources: 'inf', abandonment: 0, initial: 14 },
])('the path agrees with a matrix exponential: %j', (params) => {
  const [{ x, y }] = panelOf('transient', params).series;
  const { meanAt } = bruteForce(params);
  for (const [i, t] of x.entries()) expectDigits(y[i], meanAt(t, params.initial), 9);
  expectDigits(y.at(-1), solved(model, params).meanJobs, 1.7);
});

test('an overloaded M/M/1 grows as (λ − μ)t + μ/(λ − μ)', () => {
  const [{ x, y }] = panelOf('transient', { lambda: 3 }).series;
  expectDigits(y.at(-1), 2 * x.at(-1) + 0.5, 9);
});
