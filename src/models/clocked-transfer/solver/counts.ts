import { poissonAtLeast, poissonTerms, poissonWindow } from '#math/poisson';
import type { System } from '../parameters';
import { meanPotentialServices } from './stability';

/** A distribution on whole numbers: `terms[i]` is the probability of `first + i`. */
export interface Counts {
  first: number;
  terms: Float64Array;
}

export function lastOf({ first, terms }: Counts): number {
  return first + terms.length - 1;
}

export function termAt({ first, terms }: Counts, k: number): number {
  return k >= first && k < first + terms.length ? terms[k - first] : 0;
}

/** Without the terms at either end that are below `tolerance`. */
export function trimmed({ first, terms }: Counts, tolerance: number): Counts {
  const start = terms.findIndex((term) => term >= tolerance);
  return { first: first + start, terms: terms.subarray(start, terms.findLastIndex((term) => term >= tolerance) + 1) };
}

/** The distribution of a sum of independent counts. */
export function plus(left: Counts, right: Counts): Counts {
  const [x, y] = [left.terms, right.terms];
  const terms = new Float64Array(x.length + y.length - 1);
  for (let i = 0; i < x.length; i++) {
    const weight = x[i];
    if (weight === 0) continue;
    for (let j = 0; j < y.length; j++) terms[i + j] += weight * y[j];
  }
  return { first: left.first + right.first, terms };
}

export function minus(left: Counts, right: Counts): Counts {
  return plus(left, { first: -lastOf(right), terms: right.terms.toReversed() });
}

/** What one period does to the total: K′ = max(K − M, 0) + G. */
export interface PeriodCounts {
  /** Arrivals. */
  G: Counts;
  /** min(D, N): the departures from a primary system that starts the period full. */
  M: Counts;
}

export function periodCounts(system: System, tolerance: number): PeriodCounts {
  const [d, N] = [meanPotentialServices(system), system.buffer + 1];
  const cleared = poissonTerms(d, N + 1);
  cleared[N] = poissonAtLeast(N, d);
  return {
    G: poissonWindow(system.lambda * system.period, tolerance),
    M: trimmed({ first: 0, terms: cleared }, tolerance),
  };
}
