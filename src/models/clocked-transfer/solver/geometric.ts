import { dot, ones } from '#math/dense';
import { kernelOn, type Retries } from './retries';

/** The paper's law for RANDOM transfer (Eqs. 5.5 to 5.7), which takes every retry to fail with one probability. */
export interface GeometricLaw {
  B0: number;
  /** Null where rejections are too rare for a double to hold their probability. */
  B1: number | null;
  cv: number;
  /** P(more than n rejections). */
  rejectedMoreThan(n: number): number;
}

const RAREST = 1e-200;

export function geometricLaw(retries: Retries): GeometricLaw {
  const { visits, transfers, rejections } = retries;
  // Every event that is ever rejected has one last rejection. B1 and 1 − B1 are each summed, as either may be tiny.
  const B0 = dot(transfers, visits);
  const failedRetries = dot(kernelOn(retries, visits.length)(ones(visits.length)), visits);
  const B1 = B0 > RAREST ? failedRetries / (B0 + failedRetries) : null;
  const success = B1 === null ? 1 : B0 / (B0 + failedRetries);
  const logB1 = success < 0.5 ? Math.log1p(-success) : Math.log(B1 ?? 0);
  return {
    B0,
    B1,
    cv: Math.sqrt((1 / 3 + (2 * rejections) / success) / (0.5 + rejections) ** 2 - 1),
    rejectedMoreThan: (n) => (n === 0 ? B0 : B0 * Math.exp(n * logB1)),
  };
}

/**
 * Eq. 5.6. Under RANDOM transfer the wait for the first tick is uniform, and independent of the number of rejections,
 * so the tail is linear between multiples of the period.
 */
export function tailBetweenTicks(periods: number, rejectedMoreThan: (n: number) => number): number {
  const n = Math.floor(periods);
  const fraction = periods - n;
  return (1 - fraction) * (n === 0 ? 1 : rejectedMoreThan(n - 1)) + fraction * rejectedMoreThan(n);
}
