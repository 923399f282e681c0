import { describe, expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { lesson } from '#lessons/built-in/liu-wang';
import { openStep } from '#lessons/testing/here';
import { sum, wholeNumbers } from '#math/grid';
import { defaultParams } from '#scenario/resolve';
import { expectRising, panelsAt, stableScenarios } from '../testing/claims';
import { model } from './model';
import { bruteForce } from './testing/chains';

const complete = (set) => ({ ...defaultParams(model), ...set });
const measure = (set, id = 'meanResponseTime') => model.solve(complete(set), UNWATCHED)[id]();
const BETAS = [0.01, 0.1, 1, 10, 100];
const LOADS = [0.01, 0.1, 0.5, 0.8, 0.99];

describe('the captions', () => {
  test('along the sliders, the response time falls and the stability limit rises all the way to p = 1', () => {
    for (const params of stableScenarios(model, { policy: 'probabilistic' }, 15)) {
      const [time, limit] = panelsAt(model, 'switching', params).map(({ series }) => series[0].y);
      expectRising(time.toReversed(), params);
      expectRising([...limit, 1], params);
    }
  });

  test.each(BETAS)('with β = %d, one server is a multiple of M/M/1, and switching pulls its limit in', (beta) => {
    for (const lambda of LOADS) expect(measure({ lambda, beta }) * (1 - lambda)).toBeCloseTo(1 + 1 / beta, 9);
    for (const p of [0, 0.5, 0.99]) expect(measure({ beta, p, policy: 'probabilistic' }, 'loadLimit')).toBeLessThan(1);
  });

  test.each(BETAS)('with β = %d, a second server saves most of the time that can be saved', (beta) => {
    for (const lambda of LOADS) {
      const [one, two, all] = [1, 2, 'inf'].map((servers) => measure({ lambda, beta, servers }));
      expect(one - two).toBeGreaterThan((one - all) / 2);
      expect(one / all).toBeLessThan(1 / (1 - lambda));
    }
  });
});

describe('the paper’s formulas, against the whole chain', () => {
  test('Theorem 1 holds', () => {
    const { at, meanIndividualQueue } = bruteForce(complete({ lambda: 0.6, beta: 2, mu: 1.5, servers: 'inf' }), 30);
    expect(meanIndividualQueue).toBeCloseTo(0.6 / 1.5, 10);
    expect(sum(wholeNumbers(1, 30).map((i) => i * at(i, 0)))).toBeCloseTo(0.6 / 2, 10);
  });

  test('Eq. 9 holds', () => {
    const [lambda, beta, mu, z, y] = [0.3, 2, 1.5, 0.7, 0.4];
    const { at } = bruteForce(complete({ lambda, beta, mu }), 40);
    const row = (j, x) => sum(wholeNumbers(0, 40 - j).map((i) => at(i, j) * x ** i));
    const G = sum(wholeNumbers(0, 40).map((j) => row(j, z) * y ** j));
    const above = (beta * y - mu * y + mu) * row(0, z) - beta * y * row(0, y);
    expect(above / (mu + lambda * y * z - lambda * y - mu * y)).toBeCloseTo(G, 10);
  });

  test('Eq. 3 holds as corrected, and not as printed', () => {
    const { at } = bruteForce(complete({ policy: 'probabilistic' }), 30);
    const lacking = (0.4 + 1) * at(0, 3) - at(3, 0) - at(0, 4);
    expect(0.5 * (at(1, 2) + at(2, 1))).toBeCloseTo(lacking, 12);
    expect(0.5 * sum(wholeNumbers(1, 27).map((i) => at(i, 3)))).not.toBeCloseTo(lacking, 3);
  });

  test('the working’s equation for W holds under switching', () => {
    const [lambda, beta, mu, p, z] = [0.3, 2, 1.5, 0.4, 0.7];
    const [nu, gamma] = [p * mu, (1 - p) * beta];
    const { at } = bruteForce(complete({ lambda, beta, mu, p, policy: 'probabilistic' }), 30);
    const W = (x) => sum(wholeNumbers(0, 30).map((j) => at(0, j) * x ** j));
    const K = lambda * (1 - z) + nu * (1 - 1 / z) + gamma;
    const L = lambda * z * (nu - lambda * z) + (mu - lambda * z) * K;
    const M = lambda * z * (nu - lambda * z) + (lambda ** 2 * z ** 2 * K) / (beta + lambda * (1 - z));
    expect(M * W(nu / (nu + gamma + lambda * (1 - z))) + mu * K * at(0, 0)).toBeCloseTo(L * W(z), 10);
  });

  test('the sum of §3.3.1(b) is Eq. 12, and its last expression is not', () => {
    const lambda = 1 / 1.5;
    const [T, N] = ['meanResponseTime', 'meanJobs'].map((id) => measure({ lambda }, id));
    expect([T, 1 + N + 1, 1 / (1 - lambda) + 1].map((time) => time.toFixed(9)).map(Number)).toEqual([6, 6, 4]);
  });
});

test.each([
  [2000, 0.001],
  [2000, 1],
  [10_000, 1],
])('the manual’s %d servers are within the limits at β = %d, over the loads', (servers, beta) => {
  // The limits are checked before the first report of progress, so the solve need not run.
  const begun = new Error('begun');
  const work = {
    progress: () => {
      throw begun;
    },
  };
  for (const fraction of [0.001, 0.01, 0.03, 0.06, 0.1, 0.2, 0.9]) {
    try {
      expect(model.solve(complete({ lambda: fraction * servers, beta, servers }), work).meanJobs()).toBeGreaterThan(0);
    } catch (error) {
      expect(error).toBe(begun);
    }
  }
});

describe('the lesson', () => {
  const paramsOf = async (step, seed) => (await openStep(lesson, step, seed)).scenario.params;

  test('answers its predictions as it says', async () => {
    const [slow, shared, responsive, table] = await Promise.all([2, 3, 4, 5].map((step) => paramsOf(step)));
    expect([slow.mu / slow.beta, measure(slow, 'loadLimit')]).toEqual([4, 1]);
    expect([shared, responsive].map(({ lambda, mu }) => lambda / mu)).toEqual([0.7, 0.8]);
    expect(measure(shared, 'speedup')).toBeLessThan(1 / 10);
    expect(100 * (1 - 2 / measure(table))).toBeGreaterThan(2 * 8.47);
  });

  test.each([
    [6, ({ lambda, beta, mu }, T) => (T * (1 - lambda / mu)) / (1 / beta + 1 / mu)],
    [7, ({ beta, mu }, N) => N / (1 + mu / beta)],
    [8, ({ beta, mu, p }, rho) => (rho * (rho * mu + (1 - p) * beta)) / ((1 - p) * beta + p * rho * mu)],
  ])('has an exercise %d that can be done by hand', async (step, overByHand) => {
    for (const seed of wholeNumbers(1, 10)) {
      const params = await paramsOf(step, seed);
      expect(overByHand(params, measure(params, lesson.steps[step - 1].ask.measure))).toBeCloseTo(1, 9);
    }
  });
});
