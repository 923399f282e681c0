import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Calendar } from './calendar';
import { Line } from './line';

const steps = fc.array(fc.tuple(fc.nat(9), fc.nat(1000)), { maxLength: 300, size: 'max' });

test('a calendar yields its events in order of time', () => {
  fc.assert(
    fc.property(steps, (script) => {
      const calendar = new Calendar();
      const times = [];
      for (const [action, time] of script) {
        if (action < 7 || times.length === 0) {
          calendar.add(time, -time);
          times.push(time);
          times.sort((a, b) => a - b);
        } else expect(-calendar.take()).toBe(times.shift());
        expect(calendar.nextTime()).toBe(times[0] ?? Number.POSITIVE_INFINITY);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('a line behaves as an array does', () => {
  fc.assert(
    fc.property(steps, (script) => {
      const line = new Line();
      const array = [];
      for (const [action, value] of script) {
        const index = value % array.length;
        if (action < 7 || array.length === 0) {
          line.push(value);
          array.push(value);
        } else if (action === 7) expect(line.shift()).toBe(array.shift());
        else expect(line.removeAt(index)).toBe(array.splice(index, 1)[0]);
      }
      expect(line.first(1000)).toEqual(array);
    }),
    { seed: 1, numRuns: 30 },
  );
});
