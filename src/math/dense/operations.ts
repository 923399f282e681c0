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

/**
 * A B, over 20 times faster than ml-matrix in the `dense` benchmark. Most of cyclic reduction's time is spent here. To
 * avoid an allocation, pass `into`, which must be neither A nor B.
 */
export function multiply(A: Dense, B: Dense, into: Dense = zeros(A.rows, B.cols)): Dense {
  kernelFor(A.data.length * B.cols).multiply(into, A, B, false);
  return into;
}

/** Overwrites C with the product of B and the sparse matrix that `lines` describes. Returns C. */
export function combineLines(C: Dense, B: Dense, lines: Lines): Dense {
  kernelFor(lines.factors.length * B.rows).combineLines(C, B, lines);
  return C;
}

/**
 * Gaussian elimination of a nonnegative matrix in place, from its last state to its first. If `conservative`, M holds a
 * chain's rates, and each pivot is the sum of the entries left of the diagonal, as in GTH. Otherwise the pivot is 1
 * minus the diagonal entry, which factors I − M. Each pivot is stored on the diagonal, and the entries to its left are
 * divided by it. Elimination stops at a pivot that is not positive, and returns the number of states left.
 */
export function censor(M: Dense, conservative: boolean): number {
  return kernelFor(M.data.length * M.rows).censor(M, conservative);
}

/**
 * The fundamental matrix (−Q)⁻¹ of an absorbing chain: the mean time in state j after a start in state i. `rates` holds
 * the rates between transient states, and `absorption` each state's rate of absorption.
 * It is over 30 times faster than ml-matrix's inverse in the `dense` benchmark. It also never reads the diagonal and
 * never subtracts, so every entry has a small relative error, however stiff the chain.
 */
export function fundamentalMatrix(rates: Dense, absorption: ArrayLike<number>, into: Dense = zeros(rates.rows)): Dense {
  kernelFor(rates.data.length * rates.rows).fundamental(into, rates, absorption);
  return into;
}

/**
 * Applies the recurrence to `state` once for each entry of `totals`, with runs of `length` cells. After each step, that
 * entry is set to the sum of the first `length` cells.
 */
export function iterate(state: Float64Array, recurrence: Recurrence, length: number, totals: Float64Array): void {
  fastest().iterate(state, recurrence, length, totals);
}
