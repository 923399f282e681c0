import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NotConverged } from './convergence';
import { bisect, findMinimum, findRoot, firstWhere, invertTail } from './roots';

const scale = fc.integer({ min: -20, max: 20 }).map((power) => 10 ** power);

test('findRoot finds a cube root at any scale, in few steps', () => {
  fc.assert(
    fc.property(scale, (unit) => {
      let calls = 0;
      const f = (x) => {
        calls++;
        return (x / unit) ** 3 - 2;
      };
      expect(findRoot(f, 0, 10 * unit) / unit).toBeCloseTo(Math.cbrt(2), 13);
      expect(calls).toBeLessThan(25);
    }),
    { seed: 1 },
  );
});

test('findRoot refuses a bracket with no change of sign', () => {
  expect(() => findRoot((x) => x * x + 1, -1, 1)).toThrow(NotConverged);
});

test('findEdge ends on the side where the condition holds', () => {
  const edge = bisect((x) => x > 0.3, 1, 0);
  expect(edge).toBeGreaterThan(0.3);
  expect(edge).toBeCloseTo(0.3, 11);
});

test.each([1e-9, 1, 1e9])(
  'invertTail finds the quantile of a wait from the guess %d, or 0 within its atom',
  (guess) => {
    const tail = (time) => 0.5 * Math.exp(-time);
    expect(invertTail(tail, 1e-6, guess)).toBeCloseTo(Math.log(5e5), 10);
    expect(invertTail(tail, 0.5, guess)).toBe(0);
  },
);

test.each([3, 4, 5, 1000, 2 ** 52 + 1])('firstWhere finds %d', (first) => {
  expect(firstWhere((n) => n >= first, 3)).toBe(first);
});

test('findMinimum finds the valley between two asymptotes at any scale', () => {
  fc.assert(
    fc.property(scale, (unit) => {
      const { at, value } = findMinimum((x) => 1 / (x / unit) + 4 / (3 - x / unit), 0, 3 * unit);
      expect(at / unit).toBeCloseTo(1, 6);
      expect(value).toBeCloseTo(3, 12);
    }),
    { seed: 1 },
  );
});
