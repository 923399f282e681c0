import { expect, test } from 'vitest';
import { drawFigure, openingParams } from '#scenario/draw';
import { defaultParams } from '#scenario/resolve';
import { model } from '../model';

function panelsOf(figure, changes = {}) {
  return drawFigure(model, figure, { ...openingParams(model, figure, defaultParams(model)), ...changes }).picture
    .panels;
}

test('the load curve ends at the true stability limit, and stays when the system is unstable', () => {
  const [{ series, unstable, marks, y }] = panelsOf('load', { policy: 'probabilistic', lambda: 0.75 });
  expect(unstable[0][0]).toBeCloseTo(Math.SQRT1_2, 12);
  expect(series[0].x.at(-1)).toBeLessThan(Math.SQRT1_2);
  expect(series[0].y.at(-1)).toBeGreaterThan(y.range[1]);
  expect(marks).toEqual([]);
});

test('the curve against p shades the probabilities that are too low, and ends at Eq. 12', () => {
  const [{ series, unstable }] = panelsOf('switching', { lambda: 0.75 });
  expect(unstable).toEqual([[0, 0.625]]);
  expect(series[0].y).not.toContain(null);
  expect(series[0].y.at(-1)).toBeCloseTo(8, 12);
});

test('more servers give more speedup, and all stay under the bound', () => {
  const [{ series }] = panelsOf('speedup');
  for (const [i, rho] of series[0].x.entries()) {
    const rising = [...series.slice(0, 4).map(({ y }) => y[i]), 1 / (1 - rho)];
    expect(rising).toEqual(rising.toSorted((a, b) => a - b));
  }
});

test('the peak of power is marked', () => {
  expect(panelsOf('power')[0].marks).toContainEqual({ x: 0.5, y: 0.125, label: 'ρ* = 0.5, N̄* = 2' });
});

test('an exhaustive batch ends only when no task is in the individual queue, and an unstable chain has no shading', () => {
  const batchEndsAt = ({ states, transitions }) =>
    new Set(transitions.filter(({ tone }) => tone === 1).map(({ from }) => states[from].x - states[from].y));
  expect(batchEndsAt(panelsOf('fig2')[0])).toEqual(new Set([0, 1, 2, 3]));
  expect(batchEndsAt(panelsOf('fig2', { policy: 'exhaustive' })[0])).toEqual(new Set([0]));
  expect(panelsOf('fig2', { lambda: 2 })[0].states.every(({ probability }) => probability === null)).toBe(true);
});

test('Table 2 sets our exact and simulated values beside the printed ones', () => {
  const [{ rows, currentRow }] = panelsOf('table2');
  const simulate = { measure: 'meanResponseTime', set: { lambda: 1 / 1.5, policy: 'exhaustive', servers: 'inf' } };
  expect(rows[4]).toEqual([
    '1.5',
    expect.closeTo(2.5431, 4),
    { simulate },
    expect.closeTo(21.36, 2),
    '2.185',
    '2.0',
    '8.47',
  ]);
  expect(currentRow).toBe(3);
  expect(panelsOf('table1', { mu: 0.5 })[0].rows[4].slice(0, 3)).toEqual(['1.5', 'unstable', null]);
});
