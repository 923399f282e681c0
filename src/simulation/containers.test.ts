import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Deque } from './deque';
import { Heap } from './heap';

const steps = fc.array(fc.tuple(fc.nat(9), fc.nat(50)), { maxLength: 300, size: 'max' });

test('a heap yields its items by key, and equal keys by the tie-break', () => {
  fc.assert(
    fc.property(steps, (script) => {
      const heap = new Heap((item) => item.id);
      const sorted = [];
      for (const [id, [action, key]] of script.entries()) {
        if (action < 7 || sorted.length === 0) {
          heap.add(key, { key, id });
          sorted.push({ key, id });
          sorted.sort((a, b) => a.key - b.key);
        } else if (action < 9) expect(heap.take()).toEqual(sorted.shift());
        else {
          const taken = heap.takeAt(key % heap.size);
          sorted.splice(
            sorted.findIndex((item) => item.id === taken.id),
            1,
          );
        }
        expect(heap.minKey()).toBe(sorted[0]?.key ?? Infinity);
      }
      expect([...heap]).toEqual(sorted);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('a deque behaves as an array does', () => {
  fc.assert(
    fc.property(steps, (script) => {
      const deque = new Deque();
      const array = [];
      for (const [action, value] of script) {
        if (action < 7 || array.length === 0) {
          deque.push(value);
          array.push(value);
        } else if (action < 9) expect(deque.shift()).toBe(array.shift());
        else expect(deque.pop()).toBe(array.pop());
      }
      expect([...deque]).toEqual(array);
    }),
    { seed: 1, numRuns: 30 },
  );
});
