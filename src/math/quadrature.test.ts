import { expect, test } from 'vitest';
import { integrate } from './quadrature';

test('integrals agree with their closed forms, a layer at the edge included', () => {
  expect(integrate((x) => x ** 14, [0, 1])).toBeCloseTo(1 / 15, 14);
  expect(integrate((x) => Math.exp(-x * x), [-10, 0, 10])).toBeCloseTo(Math.sqrt(Math.PI), 12);
  expect(integrate((x) => 1 / (1e-6 + x) ** 2, [0, 1]) * 1e-6 * (1 + 1e-6)).toBeCloseTo(1, 10);
});

test('one that does not settle is refused', () => {
  expect(() => integrate((x) => 1 + Math.sin(1e9 * x), [0, 1])).toThrow(/did not converge/);
});
