import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { linspace } from '#math/grid';
import { complete } from '#scenario/testing/known-cases';
import { runExperiment } from '#simulation/experiment';
import { model } from './model';

const at = (given, id = 'meanResponseTime') => model.solve(complete(model, given), UNWATCHED)[id]();
const LOADS = linspace(0.03, 0.99, 9);

function simulated(given) {
  const params = complete(model, { queues: 10, lambda: 0.8, ...given });
  const plan = { seed: 1, events: 300_000, main: 'meanResponseTime' };
  const { estimate, halfWidth } = runExperiment(model.simulator, params, plan).statistics.meanResponseTime;
  return { low: estimate - halfWidth, high: estimate + halfWidth };
}

test('ten separate queues at a utilization of 0.6 waste 98% of the time, and more waste more', () => {
  expect(at({ queues: 10 }, 'wasteProbability')).toBeCloseTo(0.98, 2);
  for (const lambda of LOADS) expect(at({ queues: 100_000, lambda }, 'wasteProbability')).toBeCloseTo(1, 9);
});

test('two queues have over half of jockeying’s gain by α = μ, and the more so the higher the load', () => {
  const fractions = LOADS.map((lambda) => {
    const separate = at({ lambda });
    return (separate - at({ lambda, alpha: 1 })) / (separate - at({ lambda }, 'pooledResponseTime'));
  });
  expect(fractions[0]).toBeGreaterThan(0.5);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});

test.each([2, 3])(
  'among %d queues, each of random, round-robin, shortest and least work beats the one before',
  (queues) => {
    for (const lambda of LOADS) {
      const times = ['random', 'round-robin', 'shortest', 'least-work'].map((dispatch) =>
        at({ queues, lambda, dispatch }),
      );
      expect(times).toEqual(times.toSorted((a, b) => b - a));
    }
  },
);

test('among many queues, a second choice gains more than all further ones', () => {
  for (const lambda of LOADS) {
    const [one, two, all] = [1, 2, 1000].map((choices) => at({ lambda, choices }, 'manyQueuesResponseTime'));
    expect(one - two).toBeGreaterThan(two - all);
  }
});

test('two choices of ten go most of the way to one shared line', () => {
  const [separate, pooled] = ['separateResponseTime', 'pooledResponseTime'].map((id) =>
    at({ queues: 10, lambda: 0.8 }, id),
  );
  expect(simulated({ dispatch: 'sampled' }).high).toBeLessThan((separate + pooled) / 2);
});

test('stale lengths put the shortest queue behind random at about three service times; two choices lead at twelve', () => {
  const random = at({ queues: 10, lambda: 0.8 });
  expect(simulated({ dispatch: 'shortest', staleness: 2.4 }).high).toBeLessThan(random);
  for (const staleness of [3.2, 5]) expect(simulated({ dispatch: 'shortest', staleness }).low).toBeGreaterThan(random);
  expect(simulated({ dispatch: 'sampled', staleness: 12 }).high).toBeLessThan(random);
});

test('jockeying harms a dispatcher that knows the work', () => {
  const given = { queues: 3, lambda: 0.5, dispatch: 'least-work' };
  expect(simulated({ ...given, alpha: 1 }).low).toBeGreaterThan(at(given));
});
