import { erlangC } from '#math/erlang';
import { sum } from '#math/grid';
import type { ParallelParams } from '../parameters';

// What a dispatcher or jockeying is compared with: separate queues, one shared queue, and very many queues.

/** 1 − x^N from ln x, which keeps its digits where x^N is near 1. */
function notAll(logProbability: number, N: number): number {
  return -Math.expm1(N * logProbability);
}

/** Eq. 2.1. As printed it cancels at both ends of the load, so each half has its own arrangement. */
export function separateWaste(rho: number, N: number): number {
  if (N === 1) return 0;
  // P(someone waits) − P(someone waits and every server is busy).
  if (rho < 0.5) return notAll(Math.log1p(-rho * rho), N) - rho ** N * notAll(Math.log1p(-rho), N);
  // P(some server is idle) − P(some server is idle and nobody waits).
  return notAll(Math.log(rho), N) - ((1 - rho) * (1 + rho)) ** N * (1 - (rho / (1 + rho)) ** N);
}

export function separateResponseTime({ lambda, mu }: ParallelParams): number {
  return 1 / (mu - lambda);
}

/** M/M/N with all the arrivals. */
export function pooledWait({ queues, lambda, mu }: ParallelParams): number {
  return erlangC(queues, queues * (lambda / mu)) / (queues * (mu - lambda));
}

export function pooledResponseTime(params: ParallelParams): number {
  return 1 / params.mu + pooledWait(params);
}

/**
 * P(the shortest of d > 1 queues has at least k) for k = 0, 1, …, until it is negligible, in the mean-field limit of
 * Vvedenskaya, Dobrushin and Karpelevich, and of Mitzenmacher.
 */
export function shortestQueueTail(rho: number, d: number): number[] {
  const probabilities = [];
  for (let exponent = 0; rho ** exponent > 1e-17; exponent = d * (exponent + 1)) probabilities.push(rho ** exponent);
  return probabilities;
}

export function manyQueuesResponseTime(params: ParallelParams): number {
  const { lambda, mu, choices } = params;
  return choices === 1 ? separateResponseTime(params) : sum(shortestQueueTail(lambda / mu, choices)) / mu;
}
