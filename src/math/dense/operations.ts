import { lazy } from '../memo';
import type { Recurrence } from './gather';
import { type Kernel, type Lines, plainKernel } from './kernel';
import { FUSED_KERNEL, SIMD_KERNEL } from './kernel-binary';
import { type Dense, zeros } from './matrix';
import { loadSimdKernel } from './simd-kernel';

/** Under this many multiplications, the copies into WebAssembly cost more than it saves. */
const MIN_FOR_SIMD = 200;

const fastest = lazy((): Kernel => {
  // A page's main thread only validates small matrices, and must not stop to compile.
  if (typeof document !== 'undefined') return plainKernel;
  // The fused multiply-add needs relaxed SIMD, which older engines lack.
  return loadSimdKernel(FUSED_KERNEL) ?? loadSimdKernel(SIMD_KERNEL) ?? plainKernel;
});

function kernelFor(multiplications: number): Kernel {
  return multiplications < MIN_FOR_SIMD ? plainKernel : fastest();
}

/** C += A B. Returns C. */
export function addProduct(C: Dense, A: Dense, B: Dense): Dense {
  kernelFor(A.data.length * B.cols).multiply(C, A, B, true);
  return C;
}

/** A B. A loop can give a matrix to write it into, other than A and B. */
export function multiply(A: Dense, B: Dense, into: Dense = zeros(A.rows, B.cols)): Dense {
  kernelFor(A.data.length * B.cols).multiply(into, A, B, false);
  return into;
}

/** Writes over C, and returns it. */
export function combineLines(C: Dense, B: Dense, lines: Lines): Dense {
  kernelFor(lines.factors.length * B.rows).combineLines(C, B, lines);
  return C;
}

/**
 * Gaussian elimination of a nonnegative matrix in place, from its last state to its first. Each pivot is left on the
 * diagonal, and divides the entries before it in its row. It is the sum of those entries if the matrix holds the rates
 * of a `conservative` chain, and otherwise 1 less the diagonal, which factors I − M. Elimination stops at a pivot that
 * is not positive, and the number of states then left is returned.
 */
export function censor(M: Dense, conservative: boolean): number {
  return kernelFor(M.data.length * M.rows).censor(M, conservative);
}

/**
 * (−Q)⁻¹ for a transient chain: the mean time in state j from a start in state i. `rates` holds the rates between
 * states, and `leak` the rate at which each leaves for good. The diagonal is implied by them and never read, so nothing
 * is subtracted, and every entry has a small relative error however stiff the chain.
 */
export function fundamentalMatrix(rates: Dense, leak: ArrayLike<number>, into: Dense = zeros(rates.rows)): Dense {
  kernelFor(rates.data.length * rates.rows).fundamental(into, rates, leak);
  return into;
}

/**
 * Applies the recurrence to `state` once for each entry of `tallies`, with runs of `length` cells. Each tally is the
 * sum of the first `length` cells after that step.
 */
export function iterate(state: Float64Array, recurrence: Recurrence, length: number, tallies: Float64Array): void {
  fastest().iterate(state, recurrence, length, tallies);
}
