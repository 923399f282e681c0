import fc from 'fast-check';
import { expect, test } from 'vitest';
import { added, firstOf, merged } from './heap';

const heapOf = (keys, from = 0) => keys.reduce((heap, key, i) => added(heap, key, from + i, from + i), undefined);

test('merged heaps give their entries in order, ties first come first, and stay as they were', () => {
  const keys = fc.array(fc.integer({ min: 0, max: 9 }));
  const property = fc.property(keys, keys, (a, b) => {
    const first = heapOf(a);
    const all = [...a, ...b];
    const order = firstOf(merged(first, heapOf(b, a.length)), Infinity).map(({ item }) => item);
    expect(order).toEqual([...all.keys()].sort((i, j) => all[i] - all[j]));
    expect(firstOf(first, Infinity).map(({ key }) => key)).toEqual(a.toSorted());
  });
  fc.assert(property, { seed: 1 });
});

test.each([1, -1])('the path that a merge walks is logarithmic, with keys that run by %d', (by) => {
  expect(heapOf(Array.from({ length: 4096 }, (_, i) => by * i)).rank).toBeLessThanOrEqual(13);
});
