import { expect, test } from 'vitest';
import { linspace } from '#math/grid';
import { findMinimum } from '#math/roots';
import { evaluate } from '#scenario/evaluate';
import { newJob } from '#simulation/station/job';
import { traceOf } from '#simulation/station/trace';
import { expectAgreement, expectHonestIntervals } from '#simulation/testing/agreement';
import { model } from './model';
import { METHOD_IDS } from './parameters';
import { stationOf } from './simulator';

const ids = Object.keys(model.measures);
const at = (method, lambda) => evaluate(model, { method, lambda, hold: 1 }, ids);

test.each([...METHOD_IDS.map((method) => [method, 0.35]), ['blocking', 2], ['smashing', 0.8]])(
  'simulation brackets %s at the rate %d',
  (method, lambda) => {
    expectAgreement(model, { method, lambda, hold: 2 }, ids, { events: 200_000 });
  },
);

test('only the methods that lose nobody can be unstable', () => {
  expect(METHOD_IDS.map((method) => at(method, 1).refused?.status)).toEqual([
    'unstable',
    'unstable',
    undefined,
    undefined,
  ]);
});

test('smashing peaks at r = 1/2, blocking only rises, and splitting adds twice the delay of queueing', () => {
  const peak = findMinimum((r) => -at('smashing', r).measures.efficiency, 0.01, 3);
  expect([peak.at, -peak.value]).toEqual([expect.closeTo(0.5, 6), expect.closeTo(1 / (2 * Math.E), 12)]);
  const carried = linspace(0.01, 3, 30).map((r) => at('blocking', r).measures.throughput);
  expect(carried).toEqual(carried.toSorted((a, b) => a - b));
  for (const r of [0.1, 0.5, 0.99]) {
    const [queued, split] = ['queueing', 'splitting'].map((method) => at(method, r).measures.meanResponseTime - 1);
    expect(split / queued).toBeCloseTo(2, 10);
  }
});

test('four requests fare as worked out by hand', () => {
  const jobs = [0, 0.5, 1.25, 4].map((arrival, id) => newJob(id, arrival, 1));
  expect(METHOD_IDS.map((method) => traceOf(stationOf(method), jobs).responses)).toEqual([
    [1, 1.5, 1.75, 1],
    [1.625, 2.125, 1.75, 1],
    [1, null, 1, 1],
    [null, null, null, 1],
  ]);
});

test('the intervals are honest', () =>
  expectHonestIntervals(model, { method: 'smashing', lambda: 0.8, hold: 1 }, { events: 8000 }));
