import { expect, test } from 'vitest';
import { percent } from './format';

test.each([
  [0.8, 3, '80%'],
  [0.12345, 2, '12%'],
  [0.996, 2, '99.6%'],
  [0.999999, 3, '99.9999%'],
  [1 - 1e-15, 3, '100%'],
  [2.5, 2, '250%'],
])('%d to %d digits is %s', (fraction, digits, text) => {
  expect(percent(fraction, digits)).toBe(text);
});
