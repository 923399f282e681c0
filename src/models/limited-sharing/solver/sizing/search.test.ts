import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UNWATCHED } from '#framework';
import { wholeNumbers } from '#math/grid';
import { anyTraffic, CORRELATED, HUMPED, measure, phaseType, scenario } from '../../testing/scenarios';
import { ThreadSweep } from '../chain/means';
import { lateProbability, responseTimeLowerBound } from '../response/response-time';
import { trafficOf } from '../traffic';
import { ageingOf } from './ageing';
import { meanLowerBound, threadsForTarget } from './search';

const sweepFor = (set: object): ThreadSweep => new ThreadSweep(trafficOf(scenario(set)));

it.each([
  ['rising', { kind: 'erlang', stages: 5 }],
  ['rising', phaseType([0.7, 0.3, 0], [-1, 1, 0], [0, -1, 1], [0, 0, -1])],
  ['falling', phaseType([0.5, 0.3, 0.2], [-9, 0, 0], [0, -1, 0], [0, 0, -0.1])],
  ['falling', phaseType([1, 0, 0], [-9, 1, 0], [0, -3, 1], [0, 0, -0.5])],
  ['unknown', HUMPED],
])('finds a failure rate %s', (ageing, service) => {
  expect(ageingOf(trafficOf(scenario({ service })).service)).toBe(ageing);
});

it('has floors that no larger number of threads goes below, and means that move as the ageing says', () => {
  const property = fc.property(anyTraffic(8), fc.constantFrom(0.2, 0.7), (shapes, lambda) => {
    const sweep = sweepFor({ ...shapes, lambda });
    const direction = { rising: 1, falling: -1, unknown: 0 }[ageingOf(sweep.levels.traffic.service)];
    const [mean, tail] = [meanLowerBound(sweep.levels, 3), responseTimeLowerBound(sweep.levels, 3).tail(4)];
    for (const m of [3, 4, 5]) {
      expect(sweep.at(m).responseTime).toBeGreaterThanOrEqual(mean);
      expect(lateProbability(sweep.levels, m, 4)).toBeGreaterThanOrEqual(tail);
      expect(direction * (sweep.at(m).responseTime - sweep.at(m - 1).responseTime)).toBeGreaterThan(-1e-10);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('has floors that close in on unlimited threads', () => {
  const sweep = sweepFor({ lambda: 0.4, arrivals: CORRELATED });
  expect(meanLowerBound(sweep.levels, 70)).toBeCloseTo(sweep.at(70).responseTime, 7);
  expect(responseTimeLowerBound(sweep.levels, 70).tail(5)).toBeCloseTo(lateProbability(sweep.levels, 70, 5), 7);
});

it('finds the least threads for every target along a falling mean, and none below its limit', () => {
  const sweep = sweepFor({ lambda: 0.6, arrivals: CORRELATED });
  for (const m of wholeNumbers(1, 20)) expect(threadsForTarget(sweep, sweep.at(m).responseTime)).toBe(m);
  expect(threadsForTarget(sweep, 0.98 * sweep.at(60).responseTime)).toBeNull();
});

it.each([1.5, 30])('finds the least threads from the guess of Eq. 5, with scv %d', (scv) => {
  const sweep = sweepFor({ service: { kind: 'hyperexponential', scv } });
  for (const m of wholeNumbers(1, 40)) expect(threadsForTarget(sweep, sweep.at(m).responseTime)).toBe(m);
});

it('finds a target that only a dip in the mean meets', () => {
  const sweep = sweepFor({ lambda: 0.5, service: phaseType([0.998, 0, 0.002], [-3, 3, 0], [0, -3, 0], [0, 0, -0.08]) });
  const means = wholeNumbers(1, 10).map((m) => sweep.at(m).responseTime);
  const least = Math.min(...means);
  expect(least).toBeLessThan(Math.min(means[0], 1 / (1 - 0.5)));
  expect(threadsForTarget(sweep, least)).toBe(means.indexOf(least) + 1);
  expect(threadsForTarget(sweep, 0.99 * least)).toBeNull();
});

it('refuses a search that it cannot settle, and says how far it got', () => {
  const sweep = sweepFor({ lambda: 0.95, service: HUMPED });
  expect(() => threadsForTarget(sweep, 19, UNWATCHED, 0.01)).toThrow(/No number of threads up to \d+ meets the target/);
});

it('finds the least threads for a deadline that more threads miss again, or that none can', () => {
  const set = { lambda: 0.6, deadline: 50 };
  const tails = wholeNumbers(1, 30).map((threads) => measure({ ...set, threads }, 'responseTimeTail'));
  const least = Math.min(...tails);
  expect(tails[29]).toBeGreaterThan(1.01 * least);
  expect(measure({ ...set, quantile: 1 - 1.00001 * least }, 'threadsForQuantile')).toBe(tails.indexOf(least) + 1);
  expect(measure({ ...set, quantile: 1 - 0.999 * least }, 'threadsForQuantile')).toBeNull();
  expect(measure({ ...set, deadline: 0 }, 'threadsForQuantile')).toBeNull();
});

it("inverts the paper's approximation, for Poisson arrivals and for others", () => {
  for (const arrivals of [{ kind: 'poisson' } as const, CORRELATED]) {
    const target = measure({ arrivals, threads: 7 }, 'approxResponseTime');
    expect(measure({ arrivals, target }, 'approxThreadsForTarget')).toBe(7);
    expect(measure({ arrivals, target: 0.999 * target }, 'approxThreadsForTarget')).toBe(8);
    expect(measure({ arrivals, target: 4.9 }, 'approxThreadsForTarget')).toBeNull();
    expect(target / measure({ arrivals, threads: 7 }, 'meanResponseTime')).toBeCloseTo(1, 1);
  }
});
