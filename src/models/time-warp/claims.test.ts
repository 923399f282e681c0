import { expect, test } from 'vitest';
import { logspace } from '#math/grid';
import { expectDigits } from '#math/testing/digits';
import { drawFigure } from '#scenario/draw';
import { complete, solved } from '#scenario/testing/known-cases';
import { runExperiment } from '#simulation/experiment';
import { model } from './model';
import { pairOf } from './parameters';
import { separation } from './solver';

const PROBABILITIES = [0, 1e-4, 0.05, 0.5, 1];
const grid = logspace(0.01, 100, 12).flatMap((lambda1) =>
  PROBABILITIES.flatMap((q1) => PROBABILITIES.map((q2) => ({ lambda1, q1, q2 }))),
);
const slowerSends = ({ lambda1, q1, q2 }) => (lambda1 < 1 ? q1 : q2) > 0;
const panelOf = (figure, given) =>
  drawFigure(model, figure, complete(model, given), { coarse: true }).picture.panels[0];

test('if the slower sends, the speedup is at most 4 min(a, 1 − a); otherwise it is 2', () => {
  for (const params of grid) {
    const { speedup } = solved(model, params);
    const ratio = Math.max(params.lambda1, 1 / params.lambda1);
    if (!slowerSends(params)) expect(speedup).toBe(2);
    else expect(speedup).toBeLessThanOrEqual(4 / (1 + ratio) + 1e-12);
    if (slowerSends(params) && ratio > 3) expect(speedup).toBeLessThan(1);
  }
});

test('each side of the distribution falls, and the faster the more the lagging process sends', () => {
  for (const params of grid.filter(slowerSends)) {
    const pair = pairOf(complete(model, params));
    const { x, y } = separation(pair);
    expect(Math.min(x, y)).toBeGreaterThan(0);
    if (pair.q2 > 0) expect(separation({ ...pair, q2: pair.q2 / 2 }).x).toBeLessThan(x);
  }
});

test('with one probability for both, the ridge is at balance', () => {
  for (const row of panelOf('fig3', { symmetry: 'same' }).zs) expect(Math.max(...row)).toBe(row[(row.length - 1) / 2]);
});

test('at equal rates Fig. 4 runs from 4/3 to 2 along both edges', () => {
  const { xs, ys, zs } = panelOf('fig4', {});
  expect([xs[0], ys[0], ...new Set([...zs[0], ...zs.map(([z]) => z)])]).toEqual([0, 0, 2]);
  expectDigits(Math.min(...zs.flat()), 4 / 3, 13);
});

test('where only the faster sends, the figures show a speedup of 2', () => {
  const params = { lambda1: 4, q1: 0.5, q2: 0 };
  expect(panelOf('fig4', params)).toMatchObject({ current: { z: 2 }, lines: [{ y: [0, 0], z: [2, 2] }] });
  const { marks, series } = panelOf('balance', params);
  expect(marks).toEqual([{ x: 4, y: 2, current: true }]);
  for (const [i, speedup] of series[0].y.entries()) expectDigits(speedup, series[1].y[i], 12);
});

test.each([0.05, 1])(
  'among many that are alike and send with probability %d, twice the processes give almost twice the speedup',
  (q1) => {
    const [some, more] = [32, 64].map((processes) => {
      const params = complete(model, { processes, q1, symmetry: 'same' });
      return runExperiment(model.simulator, params, { seed: 1, events: 400_000, main: 'speedup' }).statistics.speedup
        .estimate;
    });
    expect(more / some).toBeGreaterThan(1.75);
  },
);
