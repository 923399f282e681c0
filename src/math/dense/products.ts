import { lazy } from '../memo';
import type { Recurrence } from './gather';
import { type Kernel, plainKernel } from './kernel';
import { copyOf, type Dense, zeros } from './matrix';
import { loadSimdKernel } from './simd-kernel';

/** Under this many multiplications, the copies into WebAssembly cost more than it saves. */
const LEAST_FOR_SIMD = 200;

// A page's main thread only validates small matrices, and must not stop to compile.
const fastest = lazy((): Kernel => (typeof document === 'undefined' && loadSimdKernel()) || plainKernel);

function kernelFor(multiplications: number): Kernel {
  return multiplications < LEAST_FOR_SIMD ? plainKernel : fastest();
}

/** C += A B. Returns C. */
export function addProduct(C: Dense, A: Dense, B: Dense): Dense {
  kernelFor(A.data.length * B.cols).addProduct(C, A, B);
  return C;
}

export function multiply(A: Dense, B: Dense): Dense {
  return addProduct(zeros(A.rows, B.cols), A, B);
}

/**
 * (−Q)⁻¹ for a transient chain: the mean time in state j from a start in state i. `rates` holds the rates between
 * states, and `leak` the rate at which each leaves for good. The diagonal is implied by them and never read, so nothing
 * is subtracted, and every entry has a small relative error however stiff the chain.
 */
export function fundamentalMatrix(rates: Dense, leak: ArrayLike<number>): Dense {
  const result = copyOf(rates);
  kernelFor(rates.rows ** 3).fundamental(result, leak);
  return result;
}

/**
 * Applies the recurrence to `state` once for each entry of `tallies`, with runs of `length` cells. Each tally is the
 * sum of the first `length` cells after that step.
 */
export function iterate(state: Float64Array, recurrence: Recurrence, length: number, tallies: Float64Array): void {
  fastest().iterate(state, recurrence, length, tallies);
}
