import { expect, test } from 'vitest';
import { seededRandom } from './random';
import { gamma, pickWeighted } from './variates';

const DRAWS = 200_000;

test('an exponential variate is minus the logarithm of the uniform one that the stream would have given', () => {
  const [fast, plain] = [seededRandom(1), seededRandom(1)];
  let worst = 0;
  for (let i = 0; i < 2e7; i++) worst = Math.max(worst, Math.abs(fast.exponential() + Math.log(plain.uniform())));
  expect(worst).toBeLessThan(4e-15);
});

test.each([0.25, 1, 7.5])('gamma of shape %d has that mean and variance', (shape) => {
  const random = seededRandom(1);
  const sample = Array.from({ length: DRAWS }, () => gamma(random, shape));
  const mean = sample.reduce((a, b) => a + b) / DRAWS;
  const variance = sample.reduce((total, x) => total + (x - mean) ** 2, 0) / DRAWS;
  expect(Math.abs(mean - shape)).toBeLessThan(4 * Math.sqrt(shape / DRAWS));
  expect(Math.abs(variance / shape - 1)).toBeLessThan(4 * Math.sqrt((2 + 6 / shape) / DRAWS));
});

test('pickWeighted follows the weights, and gives the shortfall to −1', () => {
  const random = seededRandom(1);
  const counts = [0, 0, 0, 0];
  for (let i = 0; i < DRAWS; i++) counts[pickWeighted(random, [0.2, 0, 0.5]) + 1]++;
  for (const [i, share] of [0.3, 0.2, 0, 0.5].entries()) expect(counts[i] / DRAWS).toBeCloseTo(share, 2);
});
