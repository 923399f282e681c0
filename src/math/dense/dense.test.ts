import fc from 'fast-check';
import { determinant, inverse, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { type Dense, fromRows, gatherOf, geometricSum, kronecker, Sparse, toRows, zeros } from '.';
import { type Kernel, plainKernel } from './kernel';
import { FUSED_KERNEL, SIMD_KERNEL } from './kernel-binary';
import { loadSimdKernel } from './simd-kernel';

/** Entries in [0, 1) with no pattern that a wrong index could share. */
function filled(rows: number, cols: number, seed: number): number[][] {
  const entry = (i: number, j: number): number => Math.abs(Math.sin(seed + 12.9 * i + 78.2 * j * (i + 1)));
  return Array.from({ length: rows }, (_, i) => Array.from({ length: cols }, (_, j) => entry(i, j)));
}

function expectSame(actual: Dense, expected: Matrix): void {
  expect(Matrix.sub(toRows(actual), expected).abs().max()).toBeLessThanOrEqual(1e-12 * expected.max());
}

const size = fc.integer({ min: 1, max: 37 });

const fused = loadSimdKernel(FUSED_KERNEL);

describe.each([
  ['plain', plainKernel],
  ['SIMD', loadSimdKernel(SIMD_KERNEL) as Kernel],
  ...(fused ? [['relaxed SIMD', fused]] : []),
])('the %s kernel', (_, kernel) => {
  it('adds a product of any shape, as ml-matrix does', () => {
    const agrees = (rows: number, inner: number, cols: number): void => {
      const [A, B, C] = [filled(rows, inner, 1), filled(inner, cols, 2), filled(rows, cols, 3)];
      const result = fromRows(C);
      kernel.multiply(result, fromRows(A), fromRows(B), true);
      expectSame(result, new Matrix(A).mmul(new Matrix(B)).add(C));
      kernel.multiply(result, fromRows(A), fromRows(B), false);
      expectSame(result, new Matrix(A).mmul(new Matrix(B)));
    };
    fc.assert(fc.property(size, size, size, agrees), { seed: 1, examples: [[130, 131, 133]] });
  });

  it('skips no entry of a band, a triangle or a matrix with empty lines', () => {
    const reach = fc.integer({ min: -5, max: 37 });
    const band = fc.tuple(reach, reach);
    const within = (entries: number[][], [below, above]: number[]): number[][] =>
      entries.map((row, i) => row.map((entry, j) => (i - j <= below && j - i <= above ? entry : 0)));
    const agrees = (rows: number, inner: number, cols: number, left: number[], right: number[]): void => {
      const [A, B] = [within(filled(rows, inner, 1), left), within(filled(inner, cols, 2), right)];
      const result = zeros(rows, cols);
      kernel.multiply(result, fromRows(A), fromRows(B), false);
      expectSame(result, new Matrix(A).mmul(new Matrix(B)));
    };
    fc.assert(fc.property(size, size, size, band, band, agrees), { seed: 1 });
  });

  it('sums multiples of rows or of columns', () => {
    const agrees = (rows: number, inner: number, cols: number): void => {
      const [A, B] = [filled(rows, inner, 1), filled(inner, cols, 2)];
      const [left, right] = [Sparse.fromRows(A), Sparse.fromRows(B)];
      const [byRows, byColumns] = [fromRows(filled(rows, cols, 3)), fromRows(filled(rows, cols, 4))];
      kernel.combineLines(byRows, fromRows(B), { along: 'rows', to: left.row, from: left.col, factors: left.value });
      kernel.combineLines(byColumns, fromRows(A), {
        along: 'columns',
        to: right.col,
        from: right.row,
        factors: right.value,
      });
      for (const result of [byRows, byColumns]) expectSame(result, new Matrix(A).mmul(new Matrix(B)));
    };
    fc.assert(fc.property(size, size, size, agrees), { seed: 1, numRuns: 40 });
  });

  it.each([2, 3])('takes %d steps of a recurrence, as the matrix that it stands for does', (steps) => {
    const [cells, length] = [50, 16];
    const runs = new Sparse(cells).add(0, 17, 0.5).add(17, 18, 0.25).add(17, 1, 0.75).add(0, 33, 2);
    const singles = new Sparse(cells).add(49, 20, 1.5).add(3, 49, 0.5).add(49, 49, 0.125);
    const whole = new Matrix(toRows(singles.toDense()));
    for (const [e, value] of runs.value.entries()) {
      for (let k = 0; k < length; k++) whole.set(runs.row[e] + k, runs.col[e] + k, value);
    }
    const [start] = filled(1, cells, 3);
    const [state, totals] = [fromRows([start]), new Float64Array(steps)];
    kernel.iterate(state.data, { runs: gatherOf(runs), singles: gatherOf(singles) }, length, totals);
    const expected = whole.mpow(steps).mmul(Matrix.columnVector(start));
    expectSame(state, expected.transpose());
    expect(totals[steps - 1]).toBeCloseTo(expected.subMatrix(0, length - 1, 0, 0).sum(), 12);
  });

  it('eliminates a chain down to one state, and I − M into factors of its determinant', () => {
    for (const n of [1, 2, 7, 20]) {
      expect(kernel.censor(fromRows(filled(n, n, 4)), true)).toBe(1);
      const M = new Matrix(filled(n, n, 4)).div(n);
      const factors = fromRows(M.to2DArray());
      expect(kernel.censor(factors, false)).toBe(0);
      const pivots = toRows(factors).map((row, i) => row[i]);
      expect(pivots.reduce((a, b) => a * b)).toBeCloseTo(determinant(Matrix.eye(n).sub(M)), 13);
    }
  });

  it('inverts a transient generator of every order, whatever stands on the diagonal', () => {
    for (const n of [...Array.from({ length: 40 }, (_, i) => i + 1), 133]) {
      const [rates, [absorption]] = [filled(n, n, 4), filled(1, n, 5)];
      const minusQ = rates.map((row, i) =>
        row.map((r, j) => (i === j ? row.reduce((a, b) => a + b, absorption[i] - r) : -r)),
      );
      const result = zeros(n);
      kernel.fundamental(result, fromRows(rates), absorption);
      expectSame(result, inverse(minusQ));
    }
  });

  it('keeps its accuracy where the leak is far below the rounding of the diagonal', () => {
    const n = 9;
    const ring = fromRows(filled(n, n, 0).map((row, i) => row.map((_, j) => (j === (i + 1) % n ? 1 : 0))));
    kernel.fundamental(ring, ring, new Float64Array(n).fill(1e-40));
    for (const time of ring.data) expect((time * n) / 1e40).toBeCloseTo(1, 13);
  });
});

it('sums a geometric series of matrices from either side, unless it diverges', () => {
  const R = new Matrix(filled(7, 7, 6)).div(7);
  const [x] = filled(1, 7, 7);
  const expected = inverse(Matrix.eye(7).sub(R));
  const series = geometricSum(fromRows(R.to2DArray()));
  expectSame(fromRows([[...(series?.rowTimes(x) ?? [])]]), Matrix.rowVector(x).mmul(expected));
  expectSame(fromRows([[...(series?.timesColumn(x) ?? [])]]), Matrix.rowVector(x).mmul(expected.transpose()));
  expect(geometricSum(fromRows(filled(7, 7, 6)))).toBeUndefined();
});

it('multiplies sparse matrices as dense ones', () => {
  const [A, B] = [filled(3, 5, 8), filled(5, 4, 9)];
  const product = new Matrix(A).mmul(new Matrix(B));
  expectSame(Sparse.fromRows(A).times(fromRows(B)), product);
  expectSame(Sparse.fromRows(B).premultiply(fromRows(A)), product);
  expectSame(
    kronecker(Sparse.fromRows(A), Sparse.fromRows(B)).toDense(),
    new Matrix(A).kroneckerProduct(new Matrix(B)),
  );
});
