import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { linspace } from '#math/grid';
import { expectDigits } from '#math/testing/digits';
import { evaluate } from '#scenario/evaluate';
import { rowOf } from '#scenario/explore/quantities';
import { complete } from '#scenario/testing/known-cases';
import { measureAt, stableScenarios } from '../testing/claims';
import { model } from './model';

const at = (given, id = 'meanResponseTime') => model.solve(complete(model, given), UNWATCHED)[id]();
const LOADS = linspace(0.05, 0.95, 10);

test('one server doubles its response time between loads of 0.8 and 0.9', () => {
  expectDigits(at({ lambda: 0.9 }), 2 * at({ lambda: 0.8 }), 12);
});

test('at any load, each further server shortens the response time', () => {
  for (const rho of LOADS) {
    const times = [1, 2, 5, 10, 20].map((servers) => at({ servers, lambda: rho * servers }));
    expect(times).toEqual(times.toSorted((a, b) => b - a));
  }
});

test('a capacity or abandonment bounds the delay', () => {
  for (const lambda of [0.5, 2, 1000]) {
    expect(at({ lambda, capacity: 8 })).toBeLessThanOrEqual(8);
    expect(at({ lambda, abandonment: 0.25 })).toBeLessThanOrEqual(4 + 1);
  }
});

test('from empty, M/M/1 at a load of 0.95 is not within 5% after a thousand service times', () => {
  expect(at({ lambda: 0.95, time: 1000 }, 'meanJobsAtTime')).toBeLessThan(0.95 * at({ lambda: 0.95 }, 'meanJobs'));
});

test('past a load of 1, M/M/c grows in the end at the rate λ − cμ', () => {
  const [early, late] = [200, 201].map((time) => at({ lambda: 5, servers: 3, time }, 'meanJobsAtTime'));
  expectDigits(late - early, 2, 8);
});

test('no row shows a measure that is zero by construction', () => {
  for (const { label, params } of model.presets) {
    for (const id of model.row(complete(model, params))) expect(at(params, id), `${label}: ${id}`).toBeGreaterThan(0);
  }
  expect(model.row(complete(model, { servers: 3, capacity: 3 }))[0]).toBe('blockingProbability');
});

test('M/M/c shows L, Lq, W, Wq and P₀ under every tab but that of the tails', () => {
  const standard = ['meanJobs', 'meanQueue', 'meanResponseTime', 'meanWaitingTime', 'emptyProbability'];
  for (const given of [{}, { servers: 3 }, { servers: 500 }, { servers: 3, capacity: 8 }, { abandonment: 1 }]) {
    for (const tab of ['load', 'distribution', 'chain', 'transient', 'working']) {
      const row = rowOf(model, complete(model, given), tab);
      expect(row).toEqual(expect.arrayContaining(standard));
      expect(row.length).toBeLessThanOrEqual(6);
    }
  }
});

test('P₀ is the first of the stationary probabilities, and is known for M/M/∞ of any size', () => {
  for (const params of [...model.presets.map((preset) => preset.params), { servers: 9, sources: 4 }])
    expectDigits(at(params, 'emptyProbability'), at(params, 'stateProbabilities')[0], 12);
  expectDigits(at({ lambda: 1, servers: 2 }, 'emptyProbability'), 1 / 3, 12);
  expect(at({ lambda: 1e15, servers: 'inf' }, 'emptyProbability')).toBe(0);
});

test('the manual’s example', () => {
  const pharmacy = { lambda: 0.2, mu: 0.25 };
  expectDigits(at(pharmacy), 20, 12);
  expect(at(pharmacy, 'responseTimeQuantile')).toBeCloseTo(46, 0);
  const hurrying = { lambda: 1.2, speeds: [1, 1, 1.5, 2] };
  expect(at(hurrying)).toBeCloseTo(2.178, 3);
  expect(at(hurrying, 'utilization')).toBeCloseTo(0.85, 2);
});

test.each([
  { lambda: 7e4, servers: 1e5 },
  { lambda: 500, servers: 520, capacity: 520 },
  { lambda: 1, capacity: 9 },
  { lambda: 1.7, capacity: 9 },
  { lambda: 3, capacity: 1 },
  { lambda: 1, capacity: 50_000 },
  { lambda: 1, servers: 2 },
  { lambda: 1e12, servers: 4, capacity: 4 },
  { lambda: 1e12, servers: 2, sources: 15 },
  { lambda: 1, capacity: 2, sources: 1e15 },
  { lambda: 1e-4, servers: 5, abandonment: 1 },
  { lambda: 900, servers: 800, abandonment: 0.1 },
  { lambda: 0.5, servers: 2, capacity: 7, sources: 12, abandonment: 0.4 },
  { lambda: 0.5, servers: 9, sources: 4 },
])('the working of %j reaches its whole row, with the solver’s values', (given) => {
  const params = complete(model, given);
  const lines = model
    .working(params, UNWATCHED)
    .flatMap(({ parts }) => parts.flatMap((part) => part.lines ?? part))
    .filter((line) => line.measure);
  const ids = lines.map((line) => line.measure);
  expect(ids).toEqual(expect.arrayContaining(model.row(params)));
  const { measures } = evaluate(model, params, ids);
  for (const { measure, value } of lines) expectDigits(value, measures[measure], 7, measure);
});

test('the wait’s quantile is where its tail crosses 1 − q, or 0 if the tail starts below that', () => {
  for (const params of stableScenarios(model)) {
    const deadline = measureAt(model, params, 'waitingTimeQuantile');
    const tail = measureAt(model, { ...params, deadline }, 'waitingTimeTail');
    if (deadline > 0) expectDigits(tail, 1 - params.quantile, 6);
    else expect(tail).toBeLessThanOrEqual(1 - params.quantile);
  }
});
