import type { System } from '../parameters';
import { lastOf, minus, type PeriodCounts, periodCounts } from './counts';
import { type LadderHeights, ladderHeightsOf, maximumPlus, tailSums } from './ladder-heights';
import { capacityPerPeriod } from './stability';

/**
 * The steady state of the total K just after a tick (Eq. 3.8). The events U = max(K − M, 0) that outlast a period obey
 * Lindley's recursion U′ = max(U + G − M, 0). So U is the maximum of a random walk, and K = U + G.
 */
export interface Chain extends PeriodCounts {
  system: System;
  /** The capacity of the primary system. */
  N: number;
  /** λT. */
  a: number;
  ladderHeights: LadderHeights;
  /** P(K = k) and P(K ≥ k), to a little past N. */
  p: Float64Array;
  atLeast: Float64Array;
  /** E[Y(0)] and E[Y(0)(Y(0) − 1)], for the number Y(0) = max(K − N, 0) held back at a tick. */
  held: number;
  heldPairs: number;
}

function solveTo(system: System, tolerance: number): Chain {
  const [N, a] = [system.buffer + 1, system.lambda * system.period];
  const { G, M } = periodCounts(system, tolerance);
  const ladderHeights = ladderHeightsOf(minus(G, M), capacityPerPeriod(system) - a);
  const p = maximumPlus(ladderHeights, G, Math.max(lastOf(G) + 1, N + 3));
  const atLeast = tailSums(ladderHeights, p);
  const excess = tailSums(ladderHeights, atLeast);
  return {
    system,
    N,
    a,
    G,
    M,
    ladderHeights,
    p,
    atLeast,
    held: excess[N + 1],
    heldPairs: 2 * tailSums(ladderHeights, excess)[N + 2],
  };
}

/** For a stable system. The truncated terms are too small to affect any moment of a delay, at any load. */
export function solveChain(system: System, precision = 1e-22): Chain {
  return solveTo(system, precision * Math.min(system.lambda * system.period, 1) ** 3);
}

/** The same with every term that a double can hold, so that rare events keep their digits too. */
export function solveChainDeeply(system: System): Chain {
  return solveTo(system, 1e-300);
}

/** P(K = k) for at least the first `length` states. */
export function stateProbabilities({ ladderHeights, G, p }: Chain, length: number): Float64Array {
  return length <= p.length ? p : maximumPlus(ladderHeights, G, length);
}
