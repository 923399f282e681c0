import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bruteForce } from '../../testing/brute-force';
import { anyTraffic, CORRELATED, CYCLIC, HUMPED, measure, scenario } from '../../testing/scenarios';
import { LevelBlocks } from '../chain/levels';
import { ThreadSweep } from '../chain/means';
import { trafficOf } from '../traffic';
import { responseTime } from './response-time';
import type { Survival } from './survival';
import { waitingTime } from './waiting';

/** ∫ xᵖ P(delay > x) dx, by the trapezoid rule in ln x, which converges geometrically. */
function integral(survival: Survival, power = 0): number {
  let total = 0;
  for (let [u, last] = [-30, 1]; last > 0; u += 0.2) {
    const tail = survival.tail(Math.exp(u));
    expect(tail).toBeLessThanOrEqual(last * (1 + 1e-12));
    total += 0.2 * tail * Math.exp((power + 1) * u);
    last = tail;
  }
  return total;
}

it.each([
  { threads: 3, lambda: 0.15, arrivals: CORRELATED, service: CYCLIC },
  { threads: 2, lambda: 0.25, arrivals: { kind: 'erlang', stages: 2 }, service: HUMPED },
] as const)('agrees with the chain that lists every request: $threads threads', (shapes) => {
  const set = { ...shapes, deadline: 5 };
  const { meanJobs, responseTail, waitingTail } = bruteForce(trafficOf(scenario(set)), set.threads, 24, 5);
  expect(measure(set, 'meanJobs') / meanJobs).toBeCloseTo(1, 8);
  expect(measure(set, 'responseTimeTail') / responseTail).toBeCloseTo(1, 7);
  expect(measure(set, 'waitingTimeTail') / waitingTail).toBeCloseTo(1, 6);
});

it.each([0.5, 0.99])('is the exponential of M/M/1 with one thread, far into the tail, at load %d', (lambda) => {
  const set = { lambda, threads: 1, service: { kind: 'exponential' } } as const;
  expect(measure({ ...set, deadline: 20 / (1 - lambda) }, 'responseTimeTail') / Math.exp(-20)).toBeCloseTo(1, 6);
  expect(measure({ ...set, quantile: 0.75 }, 'responseTimeQuantile') * (1 - lambda)).toBeCloseTo(Math.log(4), 10);
  expect(measure({ ...set, deadline: 1e30 }, 'responseTimeTail')).toBe(0);
});

it('has the variance of M/M/1 processor sharing with many threads', () => {
  const rho = 0.6;
  const levels = new LevelBlocks(trafficOf(scenario({ lambda: rho, service: { kind: 'exponential' } })));
  const variance = 2 * integral(responseTime(levels, 1000), 1) - 1 / (1 - rho) ** 2;
  expect(variance).toBeCloseTo((2 + rho) / ((2 - rho) * (1 - rho) ** 2), 9);
});

it("falls from 1, and integrates to the mean from Little's law", () => {
  const load = fc.constantFrom(1e-20, 0.01, 0.3, 0.6, 0.85);
  const property = fc.property(anyTraffic(6), load, fc.integer({ min: 1, max: 4 }), (shapes, lambda, m) => {
    const sweep = new ThreadSweep(trafficOf(scenario({ ...shapes, lambda })));
    const response = responseTime(sweep.levels, m);
    expect(response.tail(0)).toBeCloseTo(1, 12);
    expect(integral(response) / sweep.at(m).responseTime).toBeCloseTo(1, 9);
    expect(integral(waitingTime(sweep.levels, m)) / sweep.at(m).waitingTime).toBeCloseTo(1, 9);
    expect(response.tail(response.timeOfTail(0.05))).toBeCloseTo(0.05, 12);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it('integrates to the mean at load 0.99, and reports its progress', () => {
  const sweep = new ThreadSweep(trafficOf(scenario({ lambda: 0.99 })));
  const response = responseTime(sweep.levels, 5);
  const fractions: number[] = [];
  response.timeOfTail(1e-8, { progress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeGreaterThan(0.5);
  expect(integral(response) / sweep.at(5).responseTime).toBeCloseTo(1, 9);
});
