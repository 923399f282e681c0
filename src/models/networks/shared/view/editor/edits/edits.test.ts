import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose } from '#math/testing/close';
import { presets as closed } from '#models/networks/closed-network/presets';
import { presets as mixed } from '#models/networks/mixed-network/presets';
import { presets as open } from '#models/networks/open-network/presets';
import { solve } from '#models/networks/shared/solver/index';
import { visitsOf } from '#models/networks/shared/solver/traffic';
import { validate } from '#models/networks/shared/validation/index';
import { instability } from '#models/networks/shared/validation/instability';
import { SINK, SOURCE, shapesOf, takenBy } from '../../graph';
import { isPossible, isRemovable, withArrow, withoutArrow, withProbability } from './arrows';
import { blankNetwork, withNewClass } from './classes';
import { byRouting, byVisits, routingObstacle, successorsOf, visitsBy, withClass } from './routes';
import { withBranch, withoutStation, withStationAdded } from './stations';

const blank = (model) => blankNetwork({ model, params: model === 'closed-network' ? {} : { traffic: 1 } });
const threeInLine = (model) => withStationAdded(withStationAdded(blank(model), 0), 0);
const probabilities = (jobClass, from) => successorsOf(jobClass, from).map(({ probability }) => probability);
const presets = [...open, ...closed, ...mixed].map(({ params }) => params);

test('new stations join the path, and feedback takes a probability that overloads nothing', () => {
  const params = withArrow(threeInLine('open-network'), 0, { from: 2, to: 0 });
  expect(params.classes[0].routing).toEqual([
    [0, 1, 0],
    [0, 0, 1],
    [0.25, 0, 0],
  ]);
  expect(withArrow(params, 0, { from: 2, to: 1 }).classes[0].routing[2]).toEqual([0.25, 0.1, 0]);
  // Three M/M/1 queues, each at a load of 0.5 / 0.75.
  expect(solve(params).totalJobs()).toBeCloseTo(6, 12);
});

test('a closed class grows as a ring, and a branch comes back to where it left', () => {
  const ring = withBranch(blank('closed-network'), 0, 0);
  expect(withBranch(ring, 0, 0).classes[0].routing).toEqual([
    [0, 0.5, 0.5],
    [1, 0, 0],
    [1, 0, 0],
  ]);
  expect(withBranch(ring, 0, 1).classes[0].routing).toEqual(threeInLine('closed-network').classes[0].routing);
});

test('a station on the way in takes the arrivals', () => {
  const [jobClass] = withStationAdded(blank('mixed-network'), 0, { from: SOURCE, to: 0 }).classes;
  expect(jobClass).toMatchObject({
    arrivals: [0, 5],
    routing: [
      [0, 0],
      [1, 0],
    ],
  });
  expect(jobClass).not.toHaveProperty('arrivalRate');
});

test('probabilities set one after another stay as they were set', () => {
  const [hub] = [0, 0, 0, 0].reduce((params, from) => withBranch(params, 0, from), blank('closed-network')).classes;
  const first = withProbability(hub, { from: 0, to: 1 }, 0.4);
  const second = withProbability(first, { from: 0, to: 2 }, 0.3, [1]);
  expect(probabilities(withProbability(second, { from: 0, to: 3 }, 0.2, [1, 2]), 0)).toEqual([0.4, 0.3, 0.2, 0.1]);
  expect(probabilities(withProbability(second, { from: 0, to: 3 }, 0.5, [1, 2]), 0)).toEqual([0.2, 0.3, 0.5]);
});

test('an open class leaves by what its arrows do not take', () => {
  const [line] = threeInLine('open-network').classes;
  const leaky = withProbability(line, { from: 0, to: 1 }, 0.7);
  expect(successorsOf(leaky, 0).map(({ to }) => to)).toEqual([1, SINK]);
  expect(withProbability(leaky, { from: 0, to: SINK }, 0.9).routing[0]).toEqual([0, 0.1, 0]);
  expect(withoutArrow(leaky, { from: 0, to: SINK })).toEqual(line);
  expect(isRemovable(line, { from: 2, to: SINK })).toBe(false);
});

test('removing a station leaves the flows through the others as they were', () => {
  const { params } = open[0];
  for (const r of params.stations.keys()) {
    const flows = solve(params).arrivalRate();
    expectClose(
      solve(withoutStation(params, r)).arrivalRate().flat(),
      flows.flatMap((row) => row.toSpliced(r, 1)),
      1e-12,
    );
  }
});

test('visits and routing turn into each other with the same visits', () => {
  for (const params of presets) {
    for (const [k, jobClass] of params.classes.entries()) {
      if (routingObstacle(params, k)) continue;
      const other = jobClass.routing ? byVisits(jobClass, visitsBy(params, k)) : byRouting(jobClass);
      expectClose(visitsOf(withClass(params, k, other))[k], visitsOf(params)[k], 1e-9);
    }
  }
});

test('a class of the other kind leads to the mixed network, with nothing lost', () => {
  const before = { model: 'closed-network', params: { whenMemoryFull: 'refuse', method: 'mva', ...closed[2].params } };
  expect(withNewClass(before, 'closed').model).toBe('closed-network');
  const { model, params } = withNewClass(before, 'open');
  expect(model).toBe('mixed-network');
  expect({ ...params, classes: params.classes.slice(0, -1) }).toMatchObject(before.params);
});

test('whatever is added to a network keeps it valid and stable', () => {
  const step = fc.tuple(fc.constantFrom('station', 'branch', 'arrow', 'remove'), fc.nat(20), fc.nat(20));
  const models = fc.constantFrom('open-network', 'closed-network', 'mixed-network');
  const property = fc.property(models, fc.array(step, { maxLength: 7 }), (model, steps) => {
    let params = blank(model);
    for (const [kind, a, b] of steps) {
      const count = params.stations.length;
      const link = { from: (a % (count + 1)) - 1, to: b % (count + 1) === count ? SINK : b % (count + 1) };
      const isNew = isPossible(params.classes[0], link) && !takenBy(shapesOf(params)[0], true)(link);
      if (kind === 'station') params = withStationAdded(params, 0, a % count);
      if (kind === 'branch') params = withBranch(params, 0, a % count);
      if (kind === 'arrow' && isNew) params = withArrow(params, 0, link);
      if (kind === 'remove' && count > 1) params = withoutStation(params, a % count);
      expect(validate(params)).toEqual([]);
      expect(instability(params)).toBeNull();
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
