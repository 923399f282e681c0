import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { BandedChain } from '#math/banded-chain';
import { drawFigure } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import { complete } from '#scenario/testing/known-cases';
import { seededRandom } from '#simulation/random';
import { expectAgreement, expectHonestIntervals } from '#simulation/testing/agreement';
import { model } from '../model';
import { separateWaste } from './limits';
import { levelsNeeded, solveTwoQueues } from './two-queues';

const system = (queues, lambda, alpha, mu = 1) => complete(model, { queues, lambda, mu, alpha });
const solve = (...values) => evaluate(model, system(...values), Object.keys(model.measures));
const relativeError = (value, exact) => Math.abs(value / exact - 1);

/** A ring of queues that each hold at most `capacity`, with no use of symmetry. */
function bruteForce({ queues, lambda, alpha }, capacity) {
  const strides = Array.from({ length: queues }, (_, q) => (capacity + 1) ** q);
  const chain = new BandedChain((capacity + 1) ** queues, strides.at(-1), strides.at(-1));
  const lengthsOf = (state) => strides.map((stride) => Math.floor(state / stride) % (capacity + 1));
  for (let state = 0; state < chain.size; state++) {
    const lengths = lengthsOf(state);
    for (const [q, length] of lengths.entries()) {
      const next = (q + 1) % queues;
      if (length < capacity) chain.add(state, state + strides[q], lambda);
      if (length > 0) chain.add(state, state - strides[q], 1);
      if (length > 1 && lengths[next] < capacity)
        chain.add(state, state - strides[q] + strides[next], alpha * (length - 1));
    }
  }
  const pi = chain.stationary();
  const mean = (of) => pi.reduce((total, probability, state) => total + probability * of(lengthsOf(state)), 0);
  return {
    wasteProbability: mean((lengths) => lengths.includes(0) && Math.max(...lengths) > 1),
    meanResponseTime: mean((lengths) => lengths[0]) / lambda,
  };
}

describe('separate queues', () => {
  test.each([
    [1, 0],
    [2, 0.288],
    [5, 0.81566208],
    [20, 0.9998305156164229],
  ])('Eq. 2.1 for %d queues at a load of 0.6', (queues, waste) => {
    expect(solve(queues, 0.6, 0).measures).toMatchObject({
      wasteProbability: expect.closeTo(waste, 14),
      meanResponseTime: expect.closeTo(2.5, 14),
    });
  });

  test.each([1e-100, 1e-9, 0.3, 0.9999, 1 - 1e-12])('it keeps its digits at a load of %d', (rho) => {
    expect(relativeError(separateWaste(rho, 2), 2 * rho * rho * (1 - rho))).toBeLessThan(1e-13);
  });

  test('10,000 queues at a load of 0.9999 waste whenever one is idle', () => {
    expect(solve(10_000, 0.9999, 0).measures.wasteProbability).toBeCloseTo(1 - 0.9999 ** 10_000, 12);
  });
});

describe('jockeying', () => {
  test.each([
    [0.1, 0.22585910937484546, 2.6968644653008256],
    [1, 0.11857272415486157, 2.246759893790049],
    [100, 0.003155479802164436, 1.967205855969017],
  ])('known values for two queues at α = %d', (alpha, waste, time) => {
    const { wasteProbability, meanResponseTime } = solve(2, 0.7, alpha).measures;
    expect(relativeError(wasteProbability, waste)).toBeLessThan(1e-9);
    expect(relativeError(meanResponseTime, time)).toBeLessThan(1e-9);
  });

  test.each([1e-7, 0.02, 3])('two queues match the whole chain at α = %d', (alpha) => {
    for (const [id, value] of Object.entries(bruteForce(system(2, 0.5, alpha), 45))) {
      expect(relativeError(solve(2, 0.5, alpha).measures[id], value), id).toBeLessThan(1e-9);
    }
  });

  test.each([0.003, 0.03, 0.3, 1e6])('at a load of 0.9999 and α = %d, a longer chain changes nothing', (alpha) => {
    const levels = levelsNeeded(0.9999, alpha);
    const [short, long] = [levels, levels + 50].map((top) => solveTwoQueues(0.9999, alpha, top, UNWATCHED));
    expect(relativeError(short.waste, long.waste)).toBeLessThan(2e-9);
    expect(relativeError(short.waiting, long.waiting)).toBeLessThan(2e-9);
  });

  test.each([0.2, 0.9999])('very fast jockeying is M/M/2 at a load of %d', (rho) => {
    const { meanResponseTime, pooledResponseTime } = solve(2, rho, 1e30).measures;
    expect(relativeError(meanResponseTime, 1 / (1 - rho * rho))).toBeLessThan(1e-9);
    expect(relativeError(pooledResponseTime, meanResponseTime)).toBeLessThan(1e-9);
  });

  test('it lies between its two limits, and more of it always helps', () => {
    const decades = (from, to) => fc.noBias(fc.integer({ min: 100 * from, max: 100 * to })).map((i) => 10 ** (i / 100));
    const loads = fc.oneof(
      decades(-20, -0.5),
      decades(-12, -0.5).map((slack) => 1 - slack),
    );
    const property = fc.property(loads, fc.oneof(decades(-2, 2), decades(2, 20)), decades(-9, 9), (rho, alpha, mu) => {
      const [slow, fast] = [1, 2].map((factor) => solve(2, rho * mu, factor * alpha * mu, mu).measures);
      const times = [slow.pooledResponseTime, fast.meanResponseTime, slow.meanResponseTime, slow.separateResponseTime];
      // λ/μ is rounded, which shows in 1 − ρ.
      const slack = 1 + 1e-9 + 1e-15 / (1 - rho);
      for (let i = 1; i < times.length; i++) expect(times[i - 1]).toBeLessThanOrEqual(times[i] * slack);
      expect(fast.wasteProbability).toBeLessThan(slow.wasteProbability);
      expect(slow.wasteProbability).toBeLessThan(separateWaste(rho, 2));
      expect(slow.meanJobs / (2 * rho * mu * slow.meanResponseTime)).toBeCloseTo(1, 12);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('refusals say which kind they are', () => {
    expect(solve(2, 1, 1).refused.status).toBe('unstable');
    expect(solve(3, 0.6, 1).refused.status).toBe('unsupported');
    expect(solve(2, 0.999, 1e-6).refused).toMatchObject({
      status: 'too-large',
      message: expect.stringContaining('450'),
    });
    expect(solve(1, 0.6, 1).measures).toMatchObject({ wasteProbability: 0, movesPerCustomer: 0 });
  });

  test.each(['fig2', 'jockeying'])('%s leaves more than two queues to simulation', (figure) => {
    const simulated = (queues) =>
      drawFigure(model, figure, system(queues, 0.6, 1)).picture.panels[0].series.filter((s) => s.simulatedOnly);
    expect(simulated(2)).toEqual([]);
    expect(simulated(4)).toMatchObject([{ y: new Array(9).fill(null), measure: 'wasteProbability' }]);
  });
});

describe('simulation', () => {
  const OBSERVED = ['meanResponseTime', 'wasteProbability', 'meanJobs', 'movesPerCustomer'];

  test.each([
    [1, 0.6, 2],
    [7, 0.6, 0],
    [2, 0.7, 1],
    [2, 8e-7, 1e-7, 1e-6],
  ])('it agrees with the solver for %d queues at λ = %d, α = %d', (...values) =>
    expectAgreement(model, system(...values), OBSERVED),
  );

  test('a ring of three agrees with its whole chain', () => {
    const params = system(3, 0.35, 0.7);
    const exact = Object.entries(bruteForce(params, 11)).map(([id, value]) => [id, () => value]);
    expectAgreement({ ...model, solve: () => Object.fromEntries(exact) }, params, OBSERVED.slice(0, 2));
  });

  test('its intervals are honest at a load of 0.8', () => {
    expectHonestIntervals(model, system(2, 0.8, 0.2));
  });

  test('retuning keeps the customers, unless the number of queues changes', () => {
    const run = model.simulator.start(system(3, 2, 0), seededRandom(1));
    run.advance(1000);
    const before = run.snapshot();
    expect(run.retune(system(3, 0.5, 4))).toBe(true);
    expect(run.snapshot()).toEqual(before);
    expect(run.retune(system(4, 0.5, 4))).toBe(false);
  });
});
