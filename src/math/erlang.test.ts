import fc from 'fast-check';
import { expect, test } from 'vitest';
import { erlangB, erlangC } from './erlang';

function byRecursion(servers: number, offered: number): number {
  let B = 1;
  for (let c = 1; c <= servers; c++) B = (offered * B) / (c + offered * B);
  return B;
}

test('Erlang B agrees with the recursion over the number of servers', () => {
  const cases = fc.tuple(fc.integer({ min: 1, max: 20_000 }), fc.double({ min: 0.8, max: 50, noNaN: true }));
  fc.assert(
    fc.property(cases, ([servers, load]) => {
      expect(erlangB(servers, servers * load) / byRecursion(servers, servers * load)).toBeCloseTo(1, 11);
    }),
    { seed: 1 },
  );
});

test('Erlang C has the closed forms for one and two servers', () => {
  for (const rho of [1e-9, 0.5, 0.9999]) {
    expect(erlangC(1, rho) / rho).toBeCloseTo(1, 14);
    expect(erlangC(2, 2 * rho) / ((2 * rho * rho) / (1 + rho))).toBeCloseTo(1, 14);
  }
});

test('a billion servers at load 1 block √(2/πc) of the arrivals', () => {
  expect(erlangB(1e9, 1e9) / Math.sqrt(2 / (Math.PI * 1e9))).toBeCloseTo(1, 4);
});

test('the edges are limits, not overflows', () => {
  expect(erlangB(0, 3)).toBe(1);
  expect(erlangB(3, 0)).toBe(0);
  expect(erlangB(1e9, 1)).toBe(0);
  expect(erlangB(5, 1e60)).toBe(1);
  expect(erlangC(3, 0)).toBe(0);
  expect(erlangC(3, 3)).toBe(1);
});
