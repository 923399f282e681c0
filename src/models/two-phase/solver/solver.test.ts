import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { evaluate } from '#scenario/evaluate';
import { resolveParams } from '#scenario/resolve';
import { model } from '../model';
import { bruteForce, byBatchSizes } from '../testing/chains';
import { CORNER, steadyState } from './means';
import { leastSwitching, loadLimit } from './stability';

const CHEAP = Object.keys(model.measures).filter((id) => !model.measures[id].slow);
const complete = (given) => resolveParams(model, given).params;
const solve = (given, ids = CHEAP) => evaluate(model, complete(given), ids);
const switching = (lambda, beta, p) => ({ lambda, beta, policy: 'probabilistic', p });

function expectMeasures(given, expected, tolerance) {
  const { measures } = solve(given, Object.keys(expected));
  for (const [id, value] of Object.entries(expected)) {
    expect(Math.abs(measures[id] / value - 1), `${id} is ${measures[id]}, not ${value}`).toBeLessThan(tolerance);
  }
}

describe('against independent solutions', () => {
  test.each([
    [{ lambda: 2 / 3 }, 6, 1 / 9],
    [{ lambda: 0.1, servers: 'inf' }, 2.0973818634376613, 0.8150127523847773],
    [{ lambda: 2 / 3, servers: 'inf' }, 2.5431475023180647, 0.23006816284421397],
    [{ lambda: 0.8, beta: 2, servers: 2 }, 2.5701422874276507, 0.20904528862104066],
    [{ lambda: 2.5, beta: 3, servers: 4 }, 4.328190566476028, 0.0031204732138811666],
    [switching(0.4, 1, 0.5), 4.184502446714857, 0.3392395391114957],
    [switching(0.5, 2, 0), 14 / 3, 0.3],
    [switching(0.5, 1, 1), 4, 0.25],
    [switching(0.7, 1, 0.5), 150.3503875979473, 0.006213037651430346],
    [{ lambda: 0.9999 }, 20_000, 1e-8],
  ])('known values at %j', (given, meanResponseTime, emptyProbability) => {
    expectMeasures(given, { meanResponseTime, emptyProbability }, 1e-10);
  });

  test.each([
    { lambda: 0.3, beta: 0.6, mu: 1.5 },
    { lambda: 0.9, beta: 2, servers: 2 },
    { lambda: 1.1, beta: 1.5, servers: 7 },
    { lambda: 1.2, beta: 3, servers: 'inf' },
    ...[0, 1e-9, 0.01, 0.4, 0.99, 1 - 1e-9].map((p) => switching(0.35, 1.7, p)),
    switching(0.05, 0.07, 0.6),
  ])('means and state probabilities match the whole chain at %j', (given) => {
    const { at, ...expected } = bruteForce(complete(given), 70);
    expectMeasures(given, expected, 1e-9);
    const corner = steadyState(complete(given), UNWATCHED).corner(UNWATCHED);
    expect(corner.flat()).toHaveLength(CORNER.rows * CORNER.columns);
    for (const [j, row] of corner.entries()) {
      for (const [i, probability] of row.entries()) expect(probability, `P(${i}, ${j})`).toBeCloseTo(at(i, j), 10);
    }
  });

  test.each([
    [1.8, 20, 2, 400],
    [5, 1.5, 20, 300],
    [14, 9, 20, 600],
    [31, 31, 150, 950],
    [1, 0.07, 200, 500],
  ])('λ = %d, β = %d, c = %d matches the chain of batch sizes', (lambda, beta, servers, top) => {
    expectMeasures({ lambda, beta, servers }, byBatchSizes({ lambda, beta, servers }, top), 1e-9);
  });

  // From the plain functional equation in 420-digit arithmetic, where its cancellation does no harm.
  test.each([
    [7.247791133113473e-13, 4.883616647874118e-25, 5.09962380885428e-14, 1484103207869, 3.761939469902e16],
    [2.028796825014929e-29, 38.66104309245931, 0.9999999999845998, 5.247651544639e-31, 2.028796825015e-29],
    [8.323916555143327e-6, 216020107372.8924, 1.5933819447648447e-12, 3.853306368733e-17, 8.323985843307e-6],
    [0.1278069551465249, 1.2859697700207058e-11, 0.3195744372072056, 10391954378.04, 4561647898.253],
    [7.449615893788416e-7, 5.549785924238242e-13, 0, 1342324.910453, 71565386538.52],
    [8.66931242344603e-14, 98040799.62933996, 0.9999999999999962, 8.842630966594e-22, 8.669312423446e-14],
  ])('λ = %d, β = %d, p = %d keeps its digits', (lambda, beta, p, meanBatchQueue, meanIndividualQueue) => {
    expectMeasures(switching(lambda, beta, p), { meanBatchQueue, meanIndividualQueue }, 1e-9);
  });
});

describe('limits', () => {
  test('p just below 1 is exhaustive service, at a load of 0.9999 too', () => {
    const { meanResponseTime, meanBatchQueue, emptyProbability } = solve({ lambda: 0.9999, beta: 3 }).measures;
    expectMeasures(switching(0.9999, 3, 1 - 1e-16), { meanResponseTime, meanBatchQueue, emptyProbability }, 1e-6);
  });

  test('one server’s probability of being empty is (1 − ρ)² when β = μ, however near the limit', () => {
    const slack = 2 ** -40;
    expectMeasures({ lambda: 1 - slack }, { emptyProbability: slack ** 2 }, 1e-9);
  });

  test.each([0.5, 400])('10,000 servers at λ = %d are as good as infinitely many', (lambda) => {
    const { meanResponseTime } = solve({ lambda, servers: 'inf' }).measures;
    expectMeasures({ lambda, servers: 10_000 }, { meanResponseTime }, 1e-8);
  });

  test.each([2, 10_000])('%d servers at a load of 0.9999 follow the heavy-traffic limit', (servers) => {
    // Each cycle wastes 1/β on the batch and H_c − 1 on the last tasks, on top of M/M/1 at the rate cμ.
    const lastTasks = Array.from({ length: servers - 1 }, (_, k) => 1 / (k + 2)).reduce((a, b) => a + b);
    const meanResponseTime = (1 + lastTasks + 1 / servers) / 1e-4;
    expectMeasures({ lambda: 0.9999 * servers, servers }, { meanResponseTime }, 3e-4);
  });

  test.each([1e-4, 1e-8, 1e-12])('two servers with instant batches reach that limit, at a slack of %d', (slack) => {
    const lambda = 2 - 2 * slack;
    expectMeasures({ lambda, beta: 1e20, servers: 2 }, { meanResponseTime: 1 / (1 - lambda / 2) }, 2 * slack);
  });

  test('what would take too long is refused, with the cure', () => {
    expect(solve({ lambda: 5000, servers: 100_000 }).refused).toMatchObject({
      status: 'too-large',
      message: expect.stringContaining('fewer servers'),
    });
    expect(solve(switching(1 - 1e-8, 1e-3, 1 - 1e-15)).refused.status).toBe('too-large');
    expect(solve({ lambda: 1e7, servers: 2e7 }).refused.message).toContain('at most 1000000');
  });
});

describe('stability', () => {
  test('switching turns unstable before λ reaches μ, and the message names both cures', () => {
    const { refused, measures } = solve(switching(0.75, 1, 0.5));
    expect(refused.status).toBe('unstable');
    expect(refused.message).toMatch(/below 0\.707107.*above 0\.625/);
    expect(measures.loadLimit).toBeCloseTo(Math.SQRT1_2, 14);
    expect(loadLimit(complete(switching(0.75, 1, leastSwitching(complete({ lambda: 0.75 })))))).toBeCloseTo(0.75, 14);
  });

  test('exhaustive service needs λ < cμ', () => {
    expect(solve({ lambda: 0.3, mu: 0.1, servers: 3 }).refused.message).toContain('at least 4 servers');
    expect(solve({ lambda: 1e9, servers: 'inf' }).measures).toMatchObject({ speedup: null, loadLimit: null });
  });
});

describe('power', () => {
  test('one server peaks at half load with 1 + μ/β tasks, which the search for p near 1 confirms', () => {
    const expected = { optimalLoad: 0.5, optimalJobs: 1 + 2 / 0.5, optimalPower: 0.1 };
    expectMeasures({ beta: 0.5, mu: 2 }, expected, 1e-14);
    expectMeasures({ ...switching(9, 0.5, 1 - 1e-12), mu: 2 }, expected, 1e-6);
  });

  test.each([{ servers: 5 }, switching(0.4, 0.3, 0.2)])('no load beats the peak at %j', (given) => {
    const { optimalPower, loadLimit: limit } = solve(given, ['optimalPower', 'loadLimit']).measures;
    const powers = Array.from(
      { length: 49 },
      (_, i) => solve({ ...given, lambda: (limit * (i + 1)) / 50 }).measures.power,
    );
    expect(Math.max(...powers)).toBeLessThanOrEqual(optimalPower);
    expect(Math.max(...powers)).toBeGreaterThan(0.999 * optimalPower);
  });
});

describe('over the whole range', () => {
  const uniform = (from, to) => fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => from + ((to - from) * i) / 1e6);
  const decades = (from, to) => uniform(from, to).map((exponent) => 10 ** exponent);
  const nearOne = (from) => decades(from, -0.1).map((distance) => 1 - distance);
  const systems = fc
    .record({
      beta: fc.oneof(decades(-2, 2), decades(-29, 29)),
      policy: fc.constantFrom('exhaustive', 'probabilistic'),
      servers: fc.constantFrom(1, 2, 3, 9, 60, 'inf'),
      p: fc.oneof(fc.constantFrom(0, 1), uniform(0, 1), decades(-300, 0), nearOne(-16)),
      fraction: fc.oneof(uniform(0.01, 0.99), decades(-14, -1), nearOne(-3)),
    })
    .map(({ fraction, ...rest }) => {
      const params = { ...rest, mu: 1, lambda: 1 };
      return { ...params, lambda: fraction * Math.min(loadLimit(params), 1e12) };
    });

  test('answers obey Little’s law, Theorem 2 and the order of the policies', () => {
    const property = fc.property(systems, (params) => {
      const { measures: m, refused } = evaluate(model, params, CHEAP);
      const slack = 1 + 1e-9;
      expect(refused).toBeUndefined();
      expect(m.meanJobs / (params.lambda * m.meanResponseTime)).toBeCloseTo(1, 12);
      expect(m.meanBatchQueue * slack).toBeGreaterThanOrEqual(params.lambda / params.beta);
      expect(m.meanIndividualQueue * slack).toBeGreaterThanOrEqual(params.lambda);
      expect(m.emptyProbability + m.meanJobs).toBeGreaterThanOrEqual(1 - 1e-12);
      if (m.speedup === null) return;
      expect(m.speedup).toBeLessThanOrEqual(slack * (params.policy === 'exhaustive' ? m.speedupBound : 1));
      if (params.policy === 'exhaustive') expect(m.speedup * slack).toBeGreaterThanOrEqual(1);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('state probabilities are not negative, start at P(0, 0), and sum to at most 1', () => {
    const property = fc.property(systems, (params) => {
      const steady = steadyState(params, UNWATCHED);
      const probabilities = steady.corner(UNWATCHED).flat();
      expect(probabilities[0]).toBeCloseTo(steady.empty, 10);
      expect(Math.min(...probabilities)).toBeGreaterThan(-1e-10);
      expect(probabilities.reduce((a, b) => a + b)).toBeLessThan(1 + 1e-9);
    });
    fc.assert(property, { seed: 2, numRuns: 120 });
  });
});
