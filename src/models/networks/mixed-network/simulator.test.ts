import { expect, test } from 'vitest';
import { seededRandom } from '#simulation/random';
import { complete, station, total } from '../shared/testing/networks';
import { expectSimulated, simulated } from '../shared/testing/simulated';
import { model } from './model';
import { presets } from './presets';

test.each(presets)('$label agrees with the solver', ({ params }) => expectSimulated(model, params));

test('only the means matter away from first come, first served', () => {
  expectSimulated(model, {
    stations: [{ ...station('ps'), speeds: [1, 1.8, 1.4] }, station('lcfs', 2), station('delay'), station('ps', 2)],
    classes: [
      { arrivalRate: 0.4, serviceTimes: [1, 1, 1, 2], serviceScvs: [3, 0, 0.5, 0] },
      { population: 3, serviceTimes: [0.5, 1.5, 2, 1], serviceScvs: [0, 2, 0, 4] },
    ],
  });
});

test.each([0, 3])('first come with an SCV of %d agrees with Pollaczek and Khinchine', (scv) => {
  const given = { stations: [station('fcfs')], classes: [{ arrivalRate: 0.5, serviceTimes: [1], serviceScvs: [scv] }] };
  expect(() => model.solve(complete(model, given)).totalJobs()).toThrow(/SCV of its service times is/);
  const { estimate, halfWidth } = simulated(model, given).meanResponseTime;
  expect(Math.abs(estimate - 1 - (1 + scv) / 2)).toBeLessThan(2 * halfWidth);
  expect(halfWidth).toBeLessThan(0.05 * estimate);
});

test('visits that sum to under 1 let some jobs pass straight through', () => {
  expectSimulated(model, {
    stations: [station('ps'), station('fcfs')],
    classes: [{ arrivalRate: 1, serviceTimes: [1, 2], visits: [0.4, 0.25] }],
  });
});

test('no circulating job is lost or doubled as rooms, memory and variability change under a run', () => {
  const start = complete(model, {});
  const rooms = start.stations.map((each, i) => (i === 1 ? { ...each, capacity: 3, whenFull: 'block' } : each));
  const varied = start.classes.map((each) => ({ ...each, serviceScvs: [0, 2, 0.5] }));
  const run = model.simulator.start(start, seededRandom(1));
  for (const change of [
    { stations: rooms },
    { memory: 1, whenMemoryFull: 'wait' },
    { stations: rooms, classes: varied, memory: 2, whenMemoryFull: 'wait' },
    {},
  ]) {
    expect(run.retune({ ...start, ...change })).toBe(true);
    run.advance(3000);
    run.retune({ ...start, ...change, traffic: 0 });
    run.advance(3000);
    const { stations, awaitingMemory } = run.snapshot();
    expect(total(stations.map(({ jobs }) => jobs)) + awaitingMemory).toBe(12);
  }
});

test('a job that never leaves a last-come server delays no arrival, so the product form is refused', () => {
  const given = {
    stations: [station('lcfs')],
    classes: [
      { arrivalRate: 0.5, serviceTimes: [1] },
      { population: 1, serviceTimes: [1] },
    ],
  };
  expect(() => model.solve(complete(model, given)).totalJobs()).toThrow(/never leave/);
  const { estimate, halfWidth } = simulated(model, given, 100_000).classResponseTime;
  expect(Math.abs(estimate[0] - 1 / (1 - 0.5))).toBeLessThan(2 * halfWidth[0]);
  expect(halfWidth[0]).toBeLessThan(0.2);
});
