import { expect, test } from 'vitest';
import { expectDigits } from '#math/testing/digits';
import { complete } from '#scenario/testing/known-cases';
import { model } from '../model';
import { working } from '.';

test.each([
  [0, 1],
  [0, 2],
  [0.5, 1],
  [0.5, 2],
  [0.25, 3],
  [3, 2],
])('G/M/c with an SCV of %s and %s servers: σ and the probability of waiting obey the formulas shown', (scv, c) => {
  const [lambda, mu] = [1.4 * c, 2];
  const parts = working(complete(model, { lambda, meanService: 1 / mu, arrivalScv: scv, serviceScv: 1, servers: c }))
    .flatMap((step) => step.parts)
    .flatMap((part) => part.lines ?? part);
  const shown = (symbol) => parts.find((part) => part.symbol === symbol).value;
  const A = (s) => (scv === 0 ? Math.exp(-s / lambda) : (1 + (scv * s) / lambda) ** (-1 / scv));
  const sigma = shown('\\sigma');
  expect(sigma).toBeLessThan(0.99);
  expectDigits(sigma, A(c * mu * (1 - sigma)), 10);
  if (scv !== 0.5) {
    expectDigits(shown('\\sigma_1'), A(c * mu - lambda), 12);
    expectDigits(parts.find(({ kind }) => kind === 'table').rows[0].at(-1), sigma, 3);
  }

  let [total, product] = [0, 1];
  for (let j = 1; j <= c; j++) {
    const a = A(j * mu);
    product *= (((c - j + 1) / j) * (1 - a)) / a;
    total += (product * (c * (1 - a) - j)) / ((1 - a) * (c * (1 - sigma) - j));
  }
  expectDigits(c === 1 ? sigma : shown('P_{\\text{wait}}'), 1 / (1 + (1 - sigma) * total), 9);
});
