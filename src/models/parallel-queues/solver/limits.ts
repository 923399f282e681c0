import { erlangC } from '../../../math/erlang';
import type { ParallelParams } from '../parameters';

// The two ends of jockeying: none, and infinitely fast.

/** 1 − x^N from ln x, which keeps its digits where x^N is near 1. */
function notAll(logChance: number, N: number): number {
  return -Math.expm1(N * logChance);
}

/** Eq. 2.1. As printed it cancels at both ends of the load, so each half has its own arrangement. */
export function separateWaste(rho: number, N: number): number {
  if (N === 1) return 0;
  // Someone waits, less that happening with every server busy.
  if (rho < 0.5) return notAll(Math.log1p(-rho * rho), N) - rho ** N * notAll(Math.log1p(-rho), N);
  // Some server is idle, less that happening with nobody waiting.
  return notAll(Math.log(rho), N) - ((1 - rho) * (1 + rho)) ** N * (1 - (rho / (1 + rho)) ** N);
}

export function separateResponseTime({ lambda, mu }: ParallelParams): number {
  return 1 / (mu - lambda);
}

/** M/M/N with all the arrivals. */
export function pooledResponseTime({ queues, lambda, mu }: ParallelParams): number {
  return 1 / mu + erlangC(queues, queues * (lambda / mu)) / (queues * (mu - lambda));
}
