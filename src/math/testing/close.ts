import { expect } from 'vitest';

/** Numbers, or arrays of them, agree entry by entry to a relative tolerance. Null agrees only with null. */
export function expectClose(got, wanted, tolerance = 1e-10, label = '') {
  const [left, right] = [got, wanted].map((value) => [value].flat(2));
  expect(left, label).toHaveLength(right.length);
  for (const [i, value] of right.entries()) {
    const what = `${label}[${i}]: ${left[i]}, not ${value}`;
    if (value === null || left[i] === null) expect(left[i], what).toBe(value);
    else expect(Math.abs(left[i] - value), what).toBeLessThanOrEqual(tolerance * Math.abs(value));
  }
}
