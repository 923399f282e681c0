import { meanDecay } from './decay';
import { findRoot } from './roots';

// GI/M/c with gamma interarrival times of the given SCV (0 means constant), at an offered load a < c. The unit of time
// is the mean service time.

/** −ln A(s)/s, where A is the Laplace transform of an interarrival time. */
function exponentOver(s: number, a: number, scv: number): number {
  const w = (s * scv) / a;
  return (w === 0 ? 1 : Math.log1p(w) / w) / a;
}

/** (A(s) − A(s + step))/step, which keeps its digits however small the step. */
function transformSlope(s: number, step: number, a: number, scv: number): number {
  const further = exponentOver(step, a + s * scv, scv);
  return Math.exp(-s * exponentOver(s, a, scv)) * meanDecay(step * further) * further;
}

/** 1 − σ. With all servers busy, the queue that arrivals find is geometric with the ratio σ = A(c(1 − σ)). */
export function oneMinusSigma(c: number, a: number, scv: number): number {
  return findRoot((shortfall) => c * transformSlope(0, c * shortfall, a, scv) - 1, 0, 2);
}

/** The mean wait, by Takács's formula. */
export function gammaArrivalsWait(c: number, a: number, scv: number): number {
  const s = c * oneMinusSigma(c, a, scv);
  let total = c / s;
  for (let j = 1, product = 1; j <= c && total < Number.POSITIVE_INFINITY; j++) {
    const exponent = j * exponentOver(j, a, scv);
    product *= ((c - j + 1) / j) * Math.expm1(exponent);
    // (c(1 − A(j)) − j) / (s − j), as a divided difference, since both vanish at j = s.
    const quotient = 1 - c * transformSlope(Math.min(j, s), Math.abs(s - j), a, scv);
    const term = (product / -Math.expm1(-exponent)) * quotient;
    total += term;
    // With an SCV below 1, small terms can grow again, but only while j ≤ 2(c − a).
    if (term < 1e-20 * total && (scv >= 1 || j > 2 * (c - a))) break;
  }
  return c / (s * s * total);
}
