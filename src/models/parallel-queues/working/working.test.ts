import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { expectDigits } from '#math/testing/digits';
import { complete } from '#scenario/testing/known-cases';
import { model } from '../model';

const linesAt = (given) =>
  model
    .working(complete(model, given), UNWATCHED)
    .flatMap(({ parts }) => parts)
    .filter(({ kind }) => kind === 'line');

test.each([
  [0.5, 3],
  [0.9, 2],
])('at ρ = %d and d = %d, the tail fractions are where the mean-field equations come to rest', (lambda, choices) => {
  let tail = [1, ...new Array(15).fill(0)];
  for (let step = 0; step < 20_000; step++) {
    tail = tail.map((s, i, all) =>
      i === 0 ? 1 : s + 0.1 * (lambda * (all[i - 1] ** choices - s ** choices) - (s - (all[i + 1] ?? 0))),
    );
  }
  const given = { queues: 50, lambda, dispatch: 'sampled', choices };
  const shown = linesAt(given).filter(({ symbol }) => symbol.startsWith('s_'));
  expect(shown.length).toBeGreaterThan(2);
  for (const [i, { value }] of shown.entries()) expectDigits(value, tail[i + 1], 8);
});

test.each([0.4, 0.75, 0.9])('for two servers in turn at ρ = %d, σ comes from the quadratic', (lambda) => {
  const given = { lambda, dispatch: 'round-robin' };
  const { value } = linesAt(given).find(({ symbol }) => symbol === '\\sigma');
  expectDigits(value, ((2 * lambda) / (2 * lambda + 1 - value)) ** 2, 12);
  expect(value).toBeLessThan(1);
});
