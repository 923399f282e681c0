import { meanDecay } from './decay';
import { findRoot } from './roots';

// GI/M/c at an offered load a < c. The unit of time is the mean service time.

/** The Laplace transform A(s) = E[exp(−sX)] of a time X with mean 1, in two forms in which nothing cancels. */
export interface RealTransform {
  /** −ln A(s). */
  exponent(s: number): number;
  /** (A(s) − A(s + step))/step, which is −A′(s) at a step of 0. */
  slope(s: number, step: number): number;
}

/** For a gamma time. An SCV of 0 means a constant. */
export function gammaTransform(scv: number): RealTransform {
  const logRatio = (w: number): number => (w === 0 ? 1 : Math.log1p(w) / w);
  const exponent = (s: number): number => s * logRatio(s * scv);
  return {
    exponent,
    slope(s, step) {
      const further = logRatio((step * scv) / (1 + s * scv)) / (1 + s * scv);
      return Math.exp(-exponent(s)) * meanDecay(step * further) * further;
    },
  };
}

/** 1 − σ. With all servers busy, the queue that arrivals find is geometric with the ratio σ = A(c(1 − σ)/a). */
export function oneMinusSigma(c: number, a: number, { slope }: RealTransform): number {
  return findRoot((shortfall) => (c / a) * slope(0, (c * shortfall) / a) - 1, 0, 2);
}

/**
 * By Takács's formula: the probability of waiting, and the rate of the exponential wait of those who do. Small terms of
 * its sum can grow again while j ≤ 2(c − a), unless the interarrival time is `bursty`: a mixture of exponentials.
 */
export function renewalArrivalsWait(
  c: number,
  a: number,
  transform: RealTransform,
  bursty = false,
): { probability: number; rate: number } {
  const s = c * oneMinusSigma(c, a, transform);
  let total = c / s;
  for (let j = 1, product = 1; j <= c && total < Number.POSITIVE_INFINITY; j++) {
    const exponent = transform.exponent(j / a);
    product *= ((c - j + 1) / j) * Math.expm1(exponent);
    // (c(1 − A(j)) − j) / (s − j), as a divided difference, since both vanish at j = s.
    const quotient = 1 - (c / a) * transform.slope(Math.min(j, s) / a, Math.abs(s - j) / a);
    const term = (product / -Math.expm1(-exponent)) * quotient;
    total += term;
    if (term < 1e-20 * total && (bursty || j > 2 * (c - a))) break;
  }
  return { probability: c / (s * total), rate: s };
}

/** The mean wait with gamma interarrival times of this SCV. */
export function gammaArrivalsWait(c: number, a: number, scv: number): number {
  const { probability, rate } = renewalArrivalsWait(c, a, gammaTransform(scv), scv >= 1);
  return probability / rate;
}
