import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum } from '#math/grid';
import { anyTraffic, measure, scenario } from '../../testing/scenarios';
import { trafficOf } from '../traffic';
import { LevelBlocks } from './levels';
import { ThreadSweep } from './means';
import { numberPresent, stationaryDistribution } from './stationary';

const load = fc.constantFrom(1e-30, 1e-6, 0.05, 0.5, 0.9, 0.999);
const threads = fc.integer({ min: 1, max: 8 });

it.each([
  [1e-25, 1e6],
  [0.5, 1e6],
  [0.999999, 10],
  [0.3, 1 + 1e-9],
])('is Pollaczek–Khinchine with one thread, at load %d and scv %d', (lambda, scv) => {
  const wait = measure({ lambda, threads: 1, service: { kind: 'hyperexponential', scv } }, 'meanWaitingTime');
  expect(wait / ((lambda * (1 + scv)) / (2 * (1 - lambda)))).toBeCloseTo(1, 7);
});

it.each([1e-30, 0.7])('is processor sharing with 200 threads, at load %d', (lambda) => {
  expect(measure({ lambda, threads: 200 }, 'meanResponseTime') * (1 - lambda)).toBeCloseTo(1, 12);
});

it('is M/M/1 with exponential work, up to the most threads', () => {
  const set = { lambda: 0.999, threads: 1000, service: { kind: 'exponential' } } as const;
  expect(measure(set, 'meanResponseTime')).toBeCloseTo(1000, 7);
  expect(measure(set, 'waitProbability')).toBeCloseTo(0.999 ** 1000, 10);
  expect(measure(set, 'decayRate')).toBeNull();
});

it("idles for 1 − ρ of the time, and its distribution has the mass and the mean of Little's law", () => {
  const property = fc.property(anyTraffic(300), load, threads, (shapes, lambda, m) => {
    const levels = new LevelBlocks(trafficOf(scenario({ ...shapes, lambda })));
    const solution = stationaryDistribution(levels, m);
    const { overTime, onArrival } = numberPresent(levels, solution, (n) => n === m - 1);
    const means = new ThreadSweep(levels.traffic).at(m);
    expect(overTime[0] / (1 - lambda)).toBeCloseTo(1, 7);
    expect(sum(overTime) + sum(solution.total)).toBeCloseTo(1, 12);
    expect(sum(onArrival) + means.waitProbability).toBeCloseTo(1, 9);
    const inService = sum(overTime.map((fraction, n) => n * fraction)) + m * sum(solution.total);
    expect(inService / lambda / (means.responseTime - means.waitingTime)).toBeCloseTo(1, 7);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('gives the same means in whatever order the threads are asked for', () => {
  const traffic = trafficOf(scenario({}));
  const shared = new ThreadSweep(traffic);
  for (const m of [8, 16, 12, 3, 14, 1]) expect(shared.at(m)).toEqual(new ThreadSweep(traffic).at(m));
});
