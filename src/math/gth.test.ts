import { expect, it } from 'vitest';
import { fromRows, zeros } from './dense';
import { stationary } from './gth';

it.each([1e-3, 1e3])('keeps the relative accuracy of a birth-death chain with ratio %d', (ratio) => {
  const n = 300;
  const rates = zeros(n);
  for (let i = 0; i + 1 < n; i++) {
    rates.data[i * n + i + 1] = ratio;
    rates.data[(i + 1) * n + i] = 1;
  }
  const pi = ratio < 1 ? stationary(rates) : stationary(rates).reverse();
  for (let k = 0; k < 60; k++) expect(pi[k] / (0.999 * 1e-3 ** k)).toBeCloseTo(1, 12);
});

it('gives transient states no probability, wherever they stand', () => {
  const rates = fromRows([
    [0, 1, 0, 1],
    [0, 0, 3, 0],
    [0, 1, 0, 0],
    [1, 0, 1, 0],
  ]);
  expect([...stationary(rates)]).toEqual([0, 0.25, 0.75, 0]);
});
