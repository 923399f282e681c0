import { firstWhere } from './roots';

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

/** From here on, five terms of Stirling's series are right to the last bit. */
const STIRLING_FROM = 16;

/** ln x! − ln(√(2πx) (x/e)^x), for x of at least STIRLING_FROM. */
function stirlingRemainder(x: number): number {
  const r = 1 / (x * x);
  return (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r * (1 / 1680 - r / 1188)))) / x;
}

/** ln Γ(x) for x > 0. A small x is first lifted into the range of Stirling's series by Γ(x + 1) = x Γ(x). */
export function logGamma(x: number): number {
  let lifted = x;
  let product = 1;
  while (lifted < STIRLING_FROM) product *= lifted++;
  return (lifted - 0.5) * Math.log(lifted) - lifted + LOG_ROOT_TWO_PI + stirlingRemainder(lifted) - Math.log(product);
}

/** ln n! for a whole n. */
export function logFactorial(n: number): number {
  if (n >= STIRLING_FROM) return logGamma(n + 1);
  let product = 1;
  for (let factor = 2; factor <= n; factor++) product *= factor;
  return Math.log(product);
}

/** k ln(k/mean) + mean − k. Near the mean its terms cancel, so it goes through the series of artanh. */
function deviance(k: number, mean: number): number {
  const v = (k - mean) / (k + mean);
  if (Math.abs(v) > 0.25) return k * Math.log(k / mean) + mean - k;
  let series = 0;
  for (let odd = 27; odd >= 3; odd -= 2) series = (series + 1 / odd) * v * v;
  return v * (k - mean + 2 * k * series);
}

/** ln P(X = k), in the saddle-point form, which keeps its digits where k ln(mean), mean and ln k! are all huge. */
function logPoissonTerm(k: number, mean: number): number {
  if (k < 0) return Number.NEGATIVE_INFINITY;
  if (k === 0) return -mean;
  if (k < STIRLING_FROM) return k * Math.log(mean) - mean - logFactorial(k);
  return -deviance(k, mean) - stirlingRemainder(k) - LOG_ROOT_TWO_PI - 0.5 * Math.log(k);
}

/** P(X = k). */
export function poissonTerm(k: number, mean: number): number {
  return Math.exp(logPoissonTerm(k, mean));
}

/** The sum of the terms from k outwards, away from the mean. They only decrease in that direction. */
function outerSum(k: number, mean: number, upwards: boolean): number {
  let total = 1;
  for (let [j, term] = [k, 1]; term > 1e-18 * total; total += term) term *= upwards ? mean / ++j : j-- / mean;
  return total * poissonTerm(k, mean);
}

/** P(X ≥ k), with full relative accuracy however small. It takes up to about 9 √mean steps. */
export function poissonAtLeast(k: number, mean: number): number {
  if (k <= 0) return 1;
  return k > mean ? outerSum(k, mean, true) : 1 - outerSum(k - 1, mean, false);
}

/** P(X ≤ k), likewise. */
export function poissonAtMost(k: number, mean: number): number {
  if (k < 0) return 0;
  return k + 1 > mean ? 1 - outerSum(k + 1, mean, true) : outerSum(k, mean, false);
}

/** P(X = k) for k = first, …, first + count − 1. The recurrence starts at the largest, so only tiny terms underflow. */
export function poissonTerms(mean: number, count: number, first = 0): Float64Array {
  const terms = new Float64Array(count);
  if (count === 0) return terms;
  const peak = Math.min(Math.max(Math.floor(mean) - first, 0), count - 1);
  terms[peak] = poissonTerm(first + peak, mean);
  for (let i = peak + 1; i < count; i++) terms[i] = terms[i - 1] * (mean / (first + i));
  for (let i = peak; i > 0; i--) terms[i - 1] = terms[i] * ((first + i) / mean);
  return terms;
}

/** P(X ≥ k) for k = 0, …, count − 1, summed from the far end so that nothing is subtracted. */
export function poissonTails(mean: number, count: number): Float64Array {
  const tails = poissonTerms(mean, count);
  let tail = poissonAtLeast(count, mean);
  for (let k = count - 1; k >= 0; k--) {
    tail += tails[k];
    tails[k] = k === 0 ? 1 : Math.min(tail, 1);
  }
  return tails;
}

export interface PoissonRange {
  first: number;
  last: number;
  /** A bound on P(X < first) + P(X > last). */
  leftOut: number;
}

/**
 * The truncation points that leave out at most `tolerance` of the probability, half on each side. Beyond either point
 * the terms fall faster than a geometric series, which gives the bound. It takes O(log mean) steps and no memory, so a
 * caller can use it to estimate the cost of a computation.
 */
export function poissonRange(mean: number, tolerance: number): PoissonRange {
  const mode = Math.floor(mean);
  const above = (last: number): number => poissonTerm(last + 1, mean) / (1 - mean / (last + 2));
  const below = (first: number): number => (first <= 0 ? 0 : poissonTerm(first - 1, mean) / (1 - (first - 1) / mean));
  const first = mode - firstWhere((reach) => !(below(mode - reach) > tolerance / 2));
  const last = mode + firstWhere((reach) => !(above(mode + reach) > tolerance / 2));
  return { first, last, leftOut: below(first) + above(last) };
}

export interface PoissonWindow extends PoissonRange {
  /** P(X = first + i), not renormalized. */
  terms: Float64Array;
}

/** `poissonRange` with its terms. */
export function poissonWindow(mean: number, tolerance: number): PoissonWindow {
  const range = poissonRange(mean, tolerance);
  return { ...range, terms: poissonTerms(mean, range.last - range.first + 1, range.first) };
}
