import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BandedChain } from '#math/banded-chain';
import { sum } from '#math/grid';
import { poissonTerms } from '#math/poisson';
import { expectClose } from '#math/testing/close';
import { FIG5, ordinarySystems, solved } from '../testing/systems';
import { instability } from '../validation';
import { solveChain, solveChainDeeply, stateProbabilities } from './chain';
import { termAt } from './counts';
import { capacityPerPeriod, isStable, paperLoadLimit, stablePeriods } from './stability';
import { meanOf, transient } from './transient';

/** Eq. 3.8 written out state by state, and truncated at `size`. */
function bruteForce({ lambda, mu, period, overhead, buffer }, size) {
  const [D, G] = [poissonTerms(mu * (period - overhead), 100), poissonTerms(lambda * period, 60)];
  const chain = new BandedChain(size, buffer + 1, G.length);
  for (let k = 0; k < size; k++) {
    for (let d = 0; d < D.length; d++) {
      const left = k - Math.min(d, k, buffer + 1);
      for (let g = 0; g < G.length; g++) chain.add(k, Math.min(left + g, size - 1), D[d] * G[g]);
    }
  }
  return chain.stationary();
}

test('the factorization gives the distribution of the chain solved directly', () => {
  fc.assert(
    fc.property(ordinarySystems, (system) => {
      const [direct, chain] = [bruteForce(system, 250), solveChainDeeply(system)];
      const p = stateProbabilities(chain, 30);
      for (let k = 0; k < 30; k++) expectClose(p[k], direct[k], 1e-9);
      expectClose(chain.held, sum(direct.map((term, k) => term * Math.max(k - chain.N, 0))), 1e-9);
    }),
    { seed: 1, numRuns: 15 },
  );
});

test('the limits are where stability ends, and lie inside the paper’s', () => {
  fc.assert(
    fc.property(ordinarySystems, (system) => {
      const { min, max } = stablePeriods(system);
      const stableAt = (period) => isStable({ ...system, period });
      expect([stableAt(max * (1 - 1e-9)), stableAt(max)]).toEqual([true, false]);
      if (system.overhead > 0) expect([stableAt(min), stableAt(min * (1 + 1e-9))]).toEqual([false, true]);
      else expect(min).toBe(0);
      expect(solved(system).maxLoad()).toBeLessThanOrEqual(paperLoadLimit(system) * (1 + 1e-14));
    }),
    { seed: 1 },
  );
});

test.each([
  [{ period: 21.99 }, /between 2 and 21\.978/],
  [{ period: 1 }, /overhead fills the whole clock period/],
  [{ lambda: 0.8, period: 6, buffer: 5 }, /No clock period is stable.*below 0\.751/],
  [{ lambda: 2 }, /raise the service rate/],
  [{ lambda: 0.7, period: 10, overhead: 3, buffer: 500 }, /λT = 7 /],
  [{ lambda: 0.01, period: 1, overhead: 0.99, buffer: 500 }, /λT = 0\.01 /],
])('%j is unstable, and the message gives the cure', (changes, message) => {
  expect(instability({ ...FIG5, ...changes })).toMatch(message);
});

test('the transient settles on the steady state from either start', () => {
  const { p } = solveChain(FIG5);
  for (const start of [0, 40]) {
    const K = [...transient(FIG5, start, 300)].at(-1);
    for (let k = 0; k < 15; k++) expectClose(termAt(K, k), p[k], 1e-10);
  }
});

test.each([{ period: 30 }, { period: 1 }])('with %j the transient runs away at the excess of arrivals', (changes) => {
  const system = { ...FIG5, ...changes };
  const [before, after] = [...transient(system, 0, 200)].slice(-2);
  expectClose(sum(after.terms), 1, 1e-11);
  expectClose(meanOf(after) - meanOf(before), system.lambda * system.period - capacityPerPeriod(system), 1e-9);
});

test('a transient too wide to follow is refused before it starts', () => {
  expect(() => transient({ ...FIG5, lambda: 1e20 }, 0, 50).next()).toThrow(/past the limit/);
});
