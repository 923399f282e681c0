import { sum } from '#math/grid';
import type { Statistic } from './simulator';

/** An estimate with the half-width of its 95% interval. For an array statistic both have its shape. */
export interface Interval {
  estimate: Statistic;
  halfWidth: Statistic;
}

/** Student's t at 97.5%, by Fisher's expansion about the normal: right to four figures from 10 degrees of freedom. */
export function studentT(freedom: number): number {
  const z = 1.959963984540054;
  return (
    z +
    (z ** 3 + z) / (4 * freedom) +
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * freedom ** 2) +
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / (384 * freedom ** 3)
  );
}

export function isEstimate(statistic: Statistic | undefined): statistic is number {
  return typeof statistic === 'number' && Number.isFinite(statistic);
}

function deviations(values: number[]): number[] {
  const mean = sum(values) / values.length;
  return values.map((value) => value - mean);
}

/** The jackknife interval, from a statistic of the whole run and of the run less each batch in turn. */
export function jackknife(whole: Statistic, leftOut: (Statistic | undefined)[]): Interval {
  if (Array.isArray(whole)) {
    const entries = whole.map((entry, i) =>
      jackknife(
        entry,
        leftOut.map((other) => (Array.isArray(other) ? other[i] : null)),
      ),
    );
    return { estimate: entries.map((entry) => entry.estimate), halfWidth: entries.map((entry) => entry.halfWidth) };
  }
  if (!isEstimate(whole) || !leftOut.every(isEstimate)) return { estimate: null, halfWidth: null };
  const n = leftOut.length;
  return { estimate: whole, halfWidth: studentT(n - 1) * Math.sqrt((n - 1) / n) * Math.hypot(...deviations(leftOut)) };
}

/** Zero for a constant series, and for one that varies only by rounding. */
export function lagOneCorrelation(values: number[]): number {
  const centred = deviations(values);
  const spread = Math.hypot(...centred);
  if (!(spread > 1e-9 * Math.abs(values[0]))) return 0;
  return centred.slice(1).reduce((total, value, i) => total + (value / spread) * (centred[i] / spread), 0);
}
