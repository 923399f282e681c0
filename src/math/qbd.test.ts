import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dot, fromRows, Sparse, zeros } from './dense';
import { sum } from './grid';
import { stationary } from './gth';
import { type Level, solveQbd, timeWithinLevels } from './qbd';
import { reduceLevels } from './qbd-reduction';

function scalarLevel(up: number, down: number): Level {
  return { up: Sparse.fromRows([[up]]), local: new Sparse(1), down: Sparse.fromRows([[down]]) };
}

it.each([1e-20, 0.5, 0.999999])('solves M/M/1 at load %d, with 50 levels as boundary', (rho) => {
  const level = scalarLevel(rho, 1);
  const { boundary, meanLevel } = solveQbd(() => level, 50, level);
  expect(meanLevel / (rho / (1 - rho))).toBeCloseTo(1, 8);
  expect(boundary[3][0] / ((1 - rho) * rho ** 3)).toBeCloseTo(1, 8);
});

it('agrees with the truncated chain, where levels grow and phases mix', () => {
  const [m, top] = [2, 70];
  const size = (k: number): number => Math.min(Math.max(k, 0), m) + 1;
  const block = (k: number, step: number, scale: number): Sparse =>
    Sparse.fromRows(
      Array.from({ length: size(k) }, (_, i) =>
        Array.from({ length: size(k + step) }, (_, j) => scale * (1 + ((i + 2 * j + step + 1) % 3))),
      ),
    );
  const levelAt = (k: number): Level => ({ down: block(k, -1, 2), local: block(k, 0, 0.3), up: block(k, 1, 1) });
  const rates = zeros(3 * top);
  for (let k = 0; k < top; k++) {
    for (const [side, { row, col, value }] of Object.values(levelAt(k)).entries()) {
      const to = k + side - 1;
      if (to < 0 || to === top) continue;
      for (const [e, rate] of value.entries()) rates.data[(3 * k + row[e]) * 3 * top + 3 * to + col[e]] = rate;
    }
  }
  // The indices that the small levels leave unused are transient.
  for (const unused of [1, 2, 5]) rates.data[unused * 3 * top] = 1;
  const pi = stationary(rates);
  const solution = solveQbd(levelAt, m, levelAt(m + 1));
  for (const [k, level] of solution.boundary.entries()) {
    for (const [i, p] of level.entries()) expect(p).toBeCloseTo(pi[3 * k + i], 14);
  }
  expect(solution.meanLevel).toBeCloseTo(sum(pi.map((p, state) => p * Math.floor(state / 3))), 12);
});

it('stops sooner where every excursion returns, with the same rates to a small relative error', () => {
  const rate = fc.oneof(
    fc.constant(0),
    fc.integer({ min: -6, max: 2 }).map((power) => 10 ** power),
  );
  const block = fc.array(fc.array(rate, { minLength: 4, maxLength: 4 }), { minLength: 4, maxLength: 4 });
  const saved = fc
    .sample(fc.tuple(block, block, block, fc.constantFrom(0.01, 0.5, 0.9, 0.999)), { seed: 1, numRuns: 300 })
    .map(([downs, locals, ups, load]) => {
      // A cycle through the phases makes their process irreducible.
      for (const [i, row] of locals.entries()) row[(i + 1) % 4] += 0.01;
      downs[0][1] += 1;
      ups[2][2] += 1;
      const phases = stationary(
        fromRows(locals.map((row, i) => row.map((value, j) => value + downs[i][j] + ups[i][j]))),
      );
      const [rise, fall] = [ups, downs].map((rows) => dot(phases, rows.map(sum)));
      // Turning some of the rises into moves within the level leaves the phases' process as it is.
      const kept = Math.min(1, (load * fall) / rise);
      const level = {
        down: Sparse.fromRows(downs),
        local: Sparse.fromRows(locals.map((row, i) => row.map((value, j) => value + (1 - kept) * ups[i][j]))),
        up: Sparse.fromRows(ups.map((row) => row.map((value) => kept * value))),
      };
      let steps = 0;
      const full = reduceLevels(level, { watch: () => steps++ });
      const early = reduceLevels(level, { recurrent: true, watch: () => steps-- });
      for (const [at, time] of full.N.data.entries()) expect(early.N.data[at] / time).toBeCloseTo(1, 11);
      return steps;
    });
  expect(Math.min(...saved)).toBe(0);
  expect(sum(saved) / saved.length).toBeGreaterThan(2);
});

it('gives the Laplace transform of the busy period when the process can be absorbed', () => {
  const [lambda, s] = [1.5, 0.2];
  const { N } = reduceLevels(scalarLevel(lambda, 1), { absorption: Float64Array.of(s) });
  expect(N.data[0]).toBeCloseTo((1 + lambda + s - Math.sqrt((1 + lambda + s) ** 2 - 4 * lambda)) / (2 * lambda), 14);
});

it("gives the Green's function of a symmetric walk between two barriers", () => {
  const times = timeWithinLevels(Array(4).fill(scalarLevel(1, 1)), Float64Array.of(1));
  for (const [k, [time]] of times.entries()) expect(time).toBeCloseTo((4 - k) / 5, 14);
});
