import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from './grid';
import {
  logFactorial,
  logGamma,
  poissonAtLeast,
  poissonAtMost,
  poissonTails,
  poissonTerm,
  poissonTerms,
  poissonWindow,
} from './poisson';

const anyMean = fc.double({ min: -30, max: 7, noNaN: true }).map((power) => 10 ** power);

test('logGamma meets Γ(1/2) and the factorials', () => {
  expect(logGamma(0.5)).toBeCloseTo(Math.log(Math.PI) / 2, 13);
  let logProduct = 0;
  for (let n = 1; n <= 60; n++) {
    logProduct += Math.log(n);
    expect(logFactorial(n)).toBeCloseTo(logProduct, 12);
    expect(logGamma(n + 1)).toBeCloseTo(logProduct, 12);
  }
});

test('terms equal the plain product where that is in range', () => {
  for (const mean of [1e-3, 0.7, 15, 40, 300]) {
    let product = Math.exp(-mean);
    for (let k = 0; product > 1e-250; product *= mean / ++k) expect(poissonTerm(k, mean) / product).toBeCloseTo(1, 11);
  }
});

test('a mean of 0 puts all the mass at 0', () => {
  expect([...poissonTerms(0, 20)]).toEqual([1, ...Array(19).fill(0)]);
  expect([...poissonTails(0, 3)]).toEqual([1, 0, 0]);
  expect([poissonTerm(20, 0), poissonAtMost(0, 0)]).toEqual([0, 1]);
  expect(poissonWindow(0, 1e-12)).toEqual({ first: 0, last: 0, leftOut: 0, terms: Float64Array.of(1) });
});

test('tails keep their digits when tiny', () => {
  expect(poissonAtLeast(1, 1e-20) / 1e-20).toBeCloseTo(1, 13);
  expect(poissonAtMost(1, 500) / (501 * Math.exp(-500))).toBeCloseTo(1, 12);
  const tails = poissonTails(30, 200);
  for (let k = 0; k < 200; k++) expect(tails[k] / poissonAtLeast(k, 30)).toBeCloseTo(1, 12);
});

test('the tail at a mean of ten million follows Ramanujan’s expansion', () => {
  const n = 1e7;
  expect(poissonAtLeast(n, n)).toBeCloseTo(0.5 + (1 / 3 + 4 / (135 * n)) * poissonTerm(n, n), 12);
});

test('a window leaves out no more than its bound', () => {
  fc.assert(
    fc.property(anyMean, fc.constantFrom(1e-3, 1e-12, 1e-40), (mean, tolerance) => {
      const { first, last, terms, leftOut } = poissonWindow(mean, tolerance);
      const outside = poissonAtMost(first - 1, mean) + poissonAtLeast(last + 1, mean);
      expect(outside).toBeLessThanOrEqual(leftOut * (1 + 1e-12));
      expect(leftOut).toBeLessThanOrEqual(tolerance);
      expect(sum(terms) + outside).toBeCloseTo(1, 12);
    }),
    { seed: 1 },
  );
});
