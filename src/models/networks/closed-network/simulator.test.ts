import { expect, test } from 'vitest';
import { runExperiment } from '#simulation/experiment';
import { seededRandom } from '#simulation/random';
import { expectAgreement, expectHonestIntervals } from '#simulation/testing/agreement';
import { withMix } from '../shared/parameters/classes';
import { bruteForce } from '../shared/testing/brute-force';
import { complete, station, total } from '../shared/testing/networks';
import { expectSimulated } from '../shared/testing/simulated';
import { model } from './model';
import { presets } from './presets';

test.each(presets.filter(({ params }) => !params.whenMemoryFull))('$label agrees with the solver', ({ params }) => {
  expectSimulated(model, params, { events: 300_000 });
});

test('all four types agree, with several servers, no central server and an instant visit', () => {
  const params = complete(model, {
    stations: [station('fcfs', 2), station('lcfs', 2), station('ps', 2), station('delay')],
    classes: [
      { population: 4, serviceTimes: [1, 0.5, 0, 2], visits: [2, 3, 2, 1] },
      { population: 3, serviceTimes: [1, 2, 3, 1], visits: [1, 1, 1, 1] },
      { population: 0, serviceTimes: [5, 5, 5, 5] },
    ],
  });
  expectSimulated(model, params);
});

const stacked = (population, types) =>
  complete(model, {
    stations: types.map((type) => station(type)),
    classes: [
      { population, serviceTimes: [1, 2], visits: [1, 1] },
      { population, serviceTimes: [1, 6], visits: [1, 1] },
    ],
  });
const runOf = (params) => runExperiment(model.simulator, params, { seed: 1, events: 500_000, main: 'totalThroughput' });

test.each([
  ['is saturated', stacked(10, ['ps', 'lcfs'])],
  ['only trades jobs with another', stacked(2, ['lcfs', 'lcfs'])],
])('a run is not trusted where a last-come stack %s', (_, params) => {
  expect(runOf(params)).toMatchObject({ tooShort: true, stuck: expect.stringContaining('bottom of the LCFS stack') });
});

test.each([
  ['often empties', stacked(2, ['ps', 'lcfs'])],
  ['holds one class', withMix(stacked(10, ['ps', 'lcfs']), [20, 0])],
  ['is shared instead', stacked(10, ['ps', 'ps'])],
])('a run is trusted, and right, where the stack %s', (_, params) => {
  expect(runOf(params).tooShort).toBe(false);
  expectAgreement(model, params, ['totalThroughput', 'meanResponseTime']);
});

test('FCFS with class-dependent service agrees with its ordered chain', () => {
  const routing = [
    [0.2, 0.8],
    [1, 0],
  ];
  const params = complete(model, {
    stations: [station('fcfs'), station('fcfs', 2)],
    classes: [
      { population: 2, serviceTimes: [0.1, 3], routing },
      { population: 2, serviceTimes: [2, 0.5], routing },
    ],
  });
  const { statistics } = runExperiment(model.simulator, params, { seed: 1, events: 500_000, main: 'totalThroughput' });
  for (const [id, exact] of Object.entries(bruteForce(params))) {
    const [estimate, halfWidth] = [statistics[id].estimate.flat(), statistics[id].halfWidth.flat()];
    for (const [i, value] of exact.flat().entries()) {
      expect(Math.abs(estimate[i] - value), id).toBeLessThan(2 * halfWidth[i]);
      expect(halfWidth[i], id).toBeLessThan(0.03 * value);
    }
  }
});

test('its intervals are honest at a utilization of 0.8', () => {
  const stations = [station('ps'), station('fcfs')];
  expectHonestIntervals(model, complete(model, { stations, classes: [{ population: 4, serviceTimes: [1, 1] }] }), {
    events: 20_000,
  });
});

test('sliders act on a run: jobs join and leave, and a station changes type', () => {
  const params = complete(model, {});
  const run = model.simulator.start(params, seededRandom(1));
  const jobsAt = () => run.snapshot().stations.map(({ jobs }) => jobs);
  run.advance(1000);
  const before = jobsAt();
  expect(run.retune({ ...params, stations: params.stations.with(1, station('lcfs', 2)) })).toBe(true);
  expect(jobsAt()).toEqual(before);
  for (const mix of [
    [50, 1],
    [0, 3],
  ]) {
    run.retune(withMix(params, mix));
    run.advance(1000);
    expect(total(jobsAt())).toBe(total(mix));
  }
  expect(run.retune({ ...params, classes: params.classes.slice(1) })).toBe(false);
});

test('an empty network has no event, and a huge one is refused', () => {
  const params = complete(model, {});
  expect(model.simulator.start(withMix(params, [0, 0]), seededRandom(1)).nextTime()).toBe(Number.POSITIVE_INFINITY);
  expect(() => model.simulator.start(withMix(params, [1e6, 0]), seededRandom(1))).toThrow(/at most 100000 jobs/);
});
