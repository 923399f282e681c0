import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BandedChain } from './banded-chain';
import { sum } from './grid';

function birthDeath(size: number, birth: number, death: number): Float64Array {
  const chain = new BandedChain(size, 1, 1);
  for (let k = 1; k < size; k++) {
    chain.add(k - 1, k, birth);
    chain.add(k, k - 1, death);
  }
  return chain.stationary();
}

test('tiny probabilities keep their digits', () => {
  expect(birthDeath(100, 1, 100)[99] / (0.99 * 100 ** -99)).toBeCloseTo(1, 12);
});

test('a distribution may rise through thousands of decades', () => {
  expect(birthDeath(5000, 10, 1)[4998]).toBeCloseTo(0.09, 14);
  expect(birthDeath(50, 1e150, 1e-150)[49]).toBe(1);
});

test('a distribution may fall through thousands of decades, and rise again', () => {
  const chain = new BandedChain(10_001, 1, 1);
  for (let k = 1; k <= 10_000; k++) {
    chain.add(k - 1, k, k > 5000 ? 2 : 0.5);
    chain.add(k, k - 1, 1);
  }
  const pi = chain.stationary();
  expect([pi[0], pi[5000], pi[10_000]]).toEqual([0.25, 0, 0.25].map((p) => expect.closeTo(p, 14)));
});

test('states that are left for ever get nothing', () => {
  expect([...birthDeath(3, 1, 0)]).toEqual([0, 0, 1]);
  expect([...birthDeath(3, 0, 1)]).toEqual([1, 0, 0]);
});

test('a step outside the band is refused', () => {
  expect(() => new BandedChain(5, 1, 2).add(3, 1, 1)).toThrow(RangeError);
});

test('every state of a random chain is in balance', () => {
  const width = fc.integer({ min: 1, max: 6 });
  const rates = fc.array(fc.double({ min: 1e-6, max: 1e6, noNaN: true }), { minLength: 7 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 12 }), width, width, rates, (size, down, up, pool) => {
      const chain = new BandedChain(size, down, up);
      const steps: number[][] = [];
      for (let from = 0; from < size; from++) {
        for (let to = Math.max(from - down, 0); to <= Math.min(from + up, size - 1); to++) {
          steps.push([from, to, pool[steps.length % pool.length]]);
        }
      }
      for (const [from, to, rate] of steps) chain.add(from, to, rate);
      const pi = chain.stationary();
      const flow = (end: number, state: number): number =>
        sum(steps.filter((step) => step[end] === state).map(([from, , rate]) => pi[from] * rate));
      expect(sum(pi)).toBeCloseTo(1, 14);
      for (let state = 0; state < size; state++) expect(flow(0, state) / flow(1, state)).toBeCloseTo(1, 12);
    }),
    { seed: 1 },
  );
});
