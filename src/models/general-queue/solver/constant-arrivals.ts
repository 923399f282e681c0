import { findRoot } from '../../../math/roots';

/** The mean of exp(−x) over x from 0 to u. */
function meanDecay(u: number): number {
  return u === 0 ? 1 : -Math.expm1(-u) / u;
}

/**
 * The mean wait in D/M/c, in mean service times, at an offered load a below c: Takács's formula for GI/M/c. With all
 * servers busy, the queue that arrivals find is geometric with the ratio σ that solves σ = exp(−c(1 − σ)/a).
 */
export function constantArrivalsWait(c: number, a: number): number {
  const rho = a / c;
  const u = findRoot((trial) => meanDecay(trial) - rho, 0, 2 / rho);
  const s = a * u; // c(1 − σ)
  let total = c / s;
  for (let j = 1, product = 1; j <= c && total < Number.POSITIVE_INFINITY; j++) {
    const leaving = -Math.expm1(-j / a);
    product *= ((c - j + 1) / j) * Math.expm1(j / a);
    // (c(1 − exp(−j/a)) − j) / (s − j), as a divided difference, since both vanish at j = s.
    const quotient = 1 - (Math.exp(-Math.min(j, s) / a) * meanDecay(Math.abs(s - j) / a)) / rho;
    const term = (product / leaving) * quotient;
    total += term;
    if (term < 1e-20 * total && j > 2 * (c - a)) break;
  }
  return c / (s * s * total);
}
