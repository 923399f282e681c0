import { expect, test } from 'vitest';
import { runExperiment } from '#simulation/experiment';
import { seededRandom } from '#simulation/random';
import { expectHonestIntervals } from '#simulation/testing/agreement';
import { complete, station } from '../shared/testing/networks';
import { expectSimulated } from '../shared/testing/simulated';
import { model } from './model';
import { presets, SINGLE_SERVERS } from './presets';
import reference from './testing/reference.json';

test.each([
  ...presets.filter(({ params }) => params !== SINGLE_SERVERS && params.method !== 'decomposition'),
  { label: 'Seven stations with dense routing', params: reference[2].params },
])('$label agrees with the solver', ({ params }) => {
  expectSimulated(model, params, { events: 1_000_000, widest: 0.2 });
});

test('FCFS with class-dependent service agrees with Pollaczek and Khinchine', () => {
  const params = complete(model, {
    stations: [station('fcfs')],
    classes: [0, 0.1, 0.5].map((time) => ({ arrivals: [1], serviceTimes: [time] })),
  });
  const wait = (0.1 ** 2 + 0.5 ** 2) / (1 - 0.6);
  const { statistics } = runExperiment(model.simulator, params, { seed: 1, events: 1e6, main: 'meanResponseTime' });
  const { estimate, halfWidth } = statistics.classResponseTime;
  for (const [k, { serviceTimes }] of params.classes.entries()) {
    expect(Math.abs(estimate[k] - wait - serviceTimes[0])).toBeLessThan(2 * halfWidth[k]);
    expect(halfWidth[k]).toBeLessThan(0.03);
  }
});

test('its intervals are honest at load 0.8', () => {
  const classes = [
    {
      arrivals: [0.64, 0],
      serviceTimes: [1, 2],
      routing: [
        [0, 0.4],
        [0.5, 0],
      ],
    },
  ];
  expectHonestIntervals(model, complete(model, { stations: [station('fcfs'), station('ps', 2)], classes }));
});

test('past the limit the queue grows while the snapshot stays small, and it drains again', () => {
  const params = complete(model, {});
  const run = model.simulator.start(params, seededRandom(1));
  run.retune({ ...params, traffic: 3 });
  run.advance(50_000);
  expect(run.observe()[0]).toBeGreaterThan(1000);
  expect(run.observe()).toHaveLength(model.simulator.paths(params).length);
  expect(JSON.stringify(run.snapshot()).length).toBeLessThan(4000);
  run.retune({ ...params, traffic: 0 });
  run.advance(1e6);
  expect([run.observe()[0], run.nextTime()]).toEqual([0, Number.POSITIVE_INFINITY]);
});
