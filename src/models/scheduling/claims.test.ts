import { expect, test } from 'vitest';
import { logspace } from '#math/grid';
import { drawFigure } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import { defaultParams, resolveParams } from '#scenario/resolve';
import { modelNamed } from '#scenario/testing/models';
import { expectRising, measureAt, panelsAt, stableScenarios } from '../testing/claims';
import { model } from './model';
import { POLICIES } from './parameters';
import { deviation } from './solver/deviation';
import { meanResponse, responseAt } from './solver/response';
import { sizesOf } from './solver/sizes';

const SHAPES = [
  { kind: 'constant' },
  ...[1, 2, 6].map((stages) => ({ kind: 'erlang', stages })),
  ...[2, 30].map((scv) => ({ kind: 'hyperexponential', scv })),
  ...[0.8, 1.5, 3].flatMap((alpha) => [10, 1e6].map((spread) => ({ kind: 'pareto', alpha, spread }))),
];
const drawn = (figure, params, options) =>
  drawFigure(model, figure, { ...defaultParams(model), ...params }, { options }).picture;

test.each(SHAPES)(
  'with %j, SRPT is least and is fair up to load 0.5, and FCFS, random and LCFS spread in that order',
  (shape) => {
    const sizes = sizesOf(shape);
    for (const rho of [0.05, 0.5, 0.8, 0.99]) {
      const means = Object.keys(POLICIES).map((policy) => meanResponse(policy, rho, sizes));
      expect(meanResponse('srpt', rho, sizes)).toBeLessThanOrEqual(Math.min(...means) * (1 + 1e-12));
      const spreads = ['fcfs', 'random', 'lcfs'].map((policy) => deviation(policy, rho, shape));
      expect(spreads[0] < spreads[1] && spreads[1] < spreads[2]).toBe(true);
      if (rho > 0.5) continue;
      for (const x of logspace(0.01, 1e5, 36))
        expect(responseAt('srpt', rho, sizes, x) / x).toBeLessThanOrEqual((1 + 1e-9) / (1 - rho));
    }
  },
);

test('the note on fairness follows the load', () => {
  const sizes = { kind: 'exponential' };
  expect(drawn('slowdown', { sizes, lambda: 0.5 }).note).toMatch(/no job size on the chart has a larger slowdown/);
  const worst = Math.max(...logspace(2, 20, 400).map((x) => (responseAt('srpt', 0.95, sizesOf(sizes), x) / x) * 0.05));
  expect(drawn('slowdown', { sizes, lambda: 0.95 }).note).toContain(
    `at worst by ${Number((100 * (worst - 1)).toPrecision(2))}%`,
  );
});

test.each([0.2, 0.8, 0.95])(
  'at load %d, the SCV leaves PS flat, raises FCFS, and at 1 joins the blind policies',
  (lambda) => {
    const [, fcfs, ps, , , las] = drawn('variability', { lambda }).panels[0].series;
    expect(new Set(ps.y).size).toBe(1);
    expect(fcfs.y).toEqual(fcfs.y.toSorted((a, b) => a - b));
    const at = ps.x.indexOf(1);
    for (const { y } of [fcfs, las]) expect(y[at]).toBeCloseTo(ps.y[at], 7);
  },
);

test.each(['example', 'drawn'])('the lanes of the %s timeline give each job its size, and end together', (jobs) => {
  for (const policy of Object.keys(POLICIES)) {
    const [{ series }] = drawn('timeline', { policy }, { jobs, second: 'none', third: 'none', fourth: 'none' }).panels;
    const areas = series.map(({ x, y }) =>
      x.reduce((area, _, i) => (i % 6 ? area : area + ((x[i + 1] - x[i]) * (y[i] - y[i + 2])) / 0.7), 0),
    );
    expect(areas.map((area) => Number(area.toPrecision(3)))).toEqual(
      series.map(({ name }) => Number(name.split(' ').at(-1))),
    );
    expect(Math.max(...series.flatMap(({ x }) => x))).toBeCloseTo(
      areas.reduce((a, b) => a + b),
      9,
    );
  }
});

test('the fixed example gives the response times found by hand', () => {
  const { ticks } = drawn('timeline', {}, { third: 'none' }).panels[0].y;
  // SRPT ends the jobs at 5, 1.75, 1, 2.75 and 3.25; FCFS at 2, 3.25, 3.5, 4.5 and 5; SJF at 2, 5, 2.25, 3.25 and 3.75.
  expect(ticks.map(({ label }) => label)).toEqual(['SRPT: 1.8', 'FCFS: 2.7', 'SJF: 2.3']);
});

test('limited sharing runs from FCFS to PS', () => {
  const sharing = modelNamed('limited-sharing');
  const params = defaultParams(model);
  const meanAt = (threads) =>
    evaluate(sharing, resolveParams(sharing, { ...model.related(params)[0].params(), threads }).params, [
      'meanResponseTime',
    ]).measures.meanResponseTime;
  expect(meanAt(1)).toBeCloseTo(meanResponse('fcfs', 0.8, sizesOf(params.sizes)), 8);
  expect(meanAt(50)).toBeCloseTo(meanResponse('ps', 0.8, sizesOf(params.sizes)), 3);
});

test('the working gives the Pollaczek–Khinchine wait to just the policies that have it', () => {
  const params = defaultParams(model);
  const { lambda, meanService, sizes } = params;
  const wait = (lambda * (1 + sizes.scv) * meanService ** 2) / (2 * (1 - lambda * meanService));
  for (const policy of Object.keys(POLICIES)) {
    const says = /ignores the sizes and never preempts/.test(JSON.stringify(model.working({ ...params, policy })));
    expect(Math.abs(measureAt(model, { ...params, policy }, 'meanWaitingTime') - wait) < 1e-9, policy).toBe(says);
  }
});

test('along the sliders, SRPT is lowest, the spreads keep their order, and FCFS slows the smallest jobs most', () => {
  for (const params of stableScenarios(model, {}, 12)) {
    const [srpt, ...others] = panelsAt(model, 'load', params)[0].series;
    const [fcfs, random, lcfs] = panelsAt(model, 'spread', params)[0].series;
    for (const i of srpt.x.keys()) {
      expectRising([srpt.y[i], Math.min(...others.map(({ y }) => y[i]))], params);
      expectRising([fcfs.y[i], random.y[i], lcfs.y[i]], params);
    }
    expectRising(panelsAt(model, 'slowdown', params)[0].series[1].y.toReversed(), params);
  }
});
