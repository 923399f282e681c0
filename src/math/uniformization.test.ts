import { expect, it } from 'vitest';
import { fromRows, rowTimes } from './dense';
import { expectDigits } from './testing/digits';
import { poissonMixture, uniformize } from './uniformization';

it.each([0, 0.01, 0.4, 30, 1e40])('gives the transient of a chain of two states at the time %d', (time) => {
  const { P, rate } = uniformize(
    fromRows([
      [-2, 2],
      [3, -3],
    ]),
  );
  const inFirst = [1];
  for (let row = [1, 0]; inFirst.length < 100; inFirst.push(row[0])) row = rowTimes(row, P);
  expect(rate).toBe(3);
  expectDigits(poissonMixture(inFirst, rate * time, 1e-16, 0.6), 0.6 + 0.4 * Math.exp(-5 * time), 13);
});
