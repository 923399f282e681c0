import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linspace } from '#math/grid';
import { expectClose } from '#math/testing/close';
import { evaluate } from '#scenario/evaluate';
import { resolveParams } from '#scenario/resolve';
import { model } from './model';
import { solveChain } from './solver/chain';
import { delaysAt } from './solver/means';
import reference from './testing/reference.json';
import { decades, FIG5, ordinarySystems, solved, stableSystems } from './testing/systems';

test.each(reference)('reference values at $params', ({ params, measures, tolerance }) => {
  const solution = solved(params);
  for (const [id, value] of Object.entries(measures)) expectClose(solution[id](), value, tolerance);
});

test('no period beats the best one', () => {
  fc.assert(
    fc.property(ordinarySystems, (system) => {
      const solution = solved(system);
      for (const period of linspace(solution.minPeriod(), solution.maxPeriod(), 40).slice(1, -1)) {
        expect(delaysAt({ ...system, period }).total).toBeGreaterThanOrEqual(solution.leastTotalDelay() * (1 - 1e-12));
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('an unstable system keeps its limits and its best period', () => {
  const { refused, measures } = evaluate(model, { ...FIG5, period: 30 }, Object.keys(model.measures));
  expect(refused.status).toBe('unstable');
  expect(Object.keys(measures)).toEqual(['minPeriod', 'maxPeriod', 'maxLoad', 'optimalPeriod', 'leastTotalDelay']);
  expect(measures.optimalPeriod).toBe(solved().optimalPeriod());
});

test('a buffer past the limit is refused by name', () => {
  expect(resolveParams(model, { buffer: 2000 }).problems).toEqual([]);
  expect(resolveParams(model, { buffer: 2001 }).problems).toMatchObject([
    { tooLarge: true, message: expect.stringMatching(/2000/) },
  ]);
});

const extremes = {
  active: decades(1e-15, 1e6),
  buffer: fc.oneof(fc.integer({ min: 0, max: 3 }), decades(1, 500).map(Math.round)),
  mu: decades(1e-6, 1e6),
};

test('over the whole stable range, flow balances and no mean beats M/M/1', () => {
  const use = fc.oneof(
    decades(1e-15, 1 - 1e-11),
    decades(1e-11, 0.5).map((gap) => 1 - gap),
  );
  fc.assert(
    fc.property(stableSystems({ ...extremes, use }), (system) => {
      const { lambda, mu, period } = system;
      const { N, a, M, atLeast } = solveChain(system);
      expectClose(atLeast[0], 1, 1e-11);
      // E[min(M, K)] leave in a period, and λT arrive.
      let departures = 0;
      for (let k = N, reached = 0; k >= 1; k--) {
        reached += M.terms[k - M.first] ?? 0;
        departures += reached * atLeast[k];
      }
      expectClose(departures, a, 1e-10);
      const solution = solved(system);
      expect(solution.meanPrequeueDelay()).toBeGreaterThanOrEqual(period / 2);
      expect(solution.meanTotalDelay()).toBeGreaterThan((0.999 * lambda) / mu / (mu - lambda));
      expect(solution.fifoCv()).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('at any scale, every measure exists, obeys Eq. 5.7, and ignores the unit of time', () => {
  const ids = Object.keys(model.measures).filter((id) => !['optimalPeriod', 'leastTotalDelay'].includes(id));
  fc.assert(
    fc.property(stableSystems({ ...extremes, use: fc.oneof(decades(1e-15, 0.1), decades(0.1, 0.9)) }), (system) => {
      const { lambda, mu, period, overhead, deadline } = system;
      const { measures, skipped } = evaluate(model, system, ids);
      expect(skipped).toEqual({});
      const { firstRejection: B0, repeatRejection: B1 } = measures;
      if (B1 < 1 - 1e-6) expectClose(period * (0.5 + B0 / (1 - B1)), measures.meanPrequeueDelay, 1e-8);
      const inServiceTimes = {
        lambda: lambda / mu,
        mu: 1,
        period: period * mu,
        overhead: overhead * mu,
        deadline: deadline * mu,
      };
      const plain = solved({ ...system, ...inServiceTimes });
      for (const id of ids) expectClose(plain[id]() / (model.measures[id].dimension ? mu : 1), measures[id] ?? 0, 1e-8);
    }),
    { seed: 1, numRuns: 60 },
  );
});
