import { sum } from '#math/grid';
import { firstWhere } from '#math/roots';

/** A distribution's shape, free of its unit. */
export interface Shape {
  /** The variance over the squared mean. */
  scv: number;
  /** The third moment over the cubed mean. */
  third: number;
}

export interface Moments extends Shape {
  mean: number;
}

/** The moments of the values themselves, with divisor n, so that some distribution always has them. */
export function momentsOf(values: Float64Array): Moments {
  const mean = sum(values) / values.length;
  let [squares, cubes] = [0, 0];
  for (const value of values) {
    const deviation = value / mean - 1;
    squares += deviation * deviation;
    cubes += deviation * deviation * deviation;
  }
  const scv = squares / values.length;
  return { mean, scv, third: 1 + 3 * scv + cubes / values.length };
}

/** Values this near to each other are equal: a difference of two timestamps may keep no more digits. */
export const ROUNDING = 1e-6;
export const CONSTANT_SCV = ROUNDING ** 2;

/** The correlations at lags 1 to `lags`; zero for constant values. */
export function autocorrelations(values: Float64Array, { mean, scv }: Moments, lags: number): number[] {
  const deviations = values.map((value) => value / mean - 1);
  return Array.from({ length: lags }, (_, index) => {
    let total = 0;
    for (let at = index + 1; at < deviations.length; at++) total += deviations[at] * deviations[at - index - 1];
    return scv < CONSTANT_SCV ? 0 : total / (values.length * scv);
  });
}

/** 99% of the correlations of `count` independent values stay within this. */
export function correlationBand(count: number): number {
  return 2.576 / Math.sqrt(count);
}

/** The factor by which correlations inflate the variance of a long sum, and so the waiting in heavy traffic. */
export function inflationBy(correlations: number[]): number {
  return 1 + 2 * sum(correlations);
}

/** The means of `count` consecutive blocks of about equal length. */
export function blockMeans(values: Float64Array, count: number): number[] {
  const edge = (block: number): number => Math.round((block * values.length) / count);
  return Array.from({ length: count }, (_, block) => {
    const part = values.subarray(edge(block), edge(block + 1));
    return sum(part) / part.length;
  });
}

export function quantileOf(sorted: Float64Array, fraction: number): number {
  return sorted[Math.min(Math.floor(fraction * sorted.length), sorted.length - 1)];
}

/** How many of the sorted values are at most `bound`. */
export function countUpTo(sorted: Float64Array, bound: number): number {
  return firstWhere((i) => i >= sorted.length || sorted[i] > bound);
}
