import { gammaExcess } from './gamma-excess';

/** So many terms are added one by one. */
const SUMMED = 32;
/** The trapezoid rule's step and start, in the variable of a double-exponential substitution. */
const [STEP, START] = [0.3, -3.6];

/** Spitzer's term E[(n services − n gaps)⁺]/n, in mean service times. It is smooth in n, whole or not. */
export function spitzerTerm(rho: number, arrivalScv: number, serviceScv: number): (n: number) => number {
  // To double precision, a constant time is a gamma one that varies this much less than the other.
  const [ca, cs] = [arrivalScv, serviceScv].map((scv) => Math.max(scv, 1e-17 * (arrivalScv + serviceScv), 1e-60));
  return (n) => gammaExcess(n / cs, cs, n / ca, ca / rho, (n * (1 - rho)) / rho) / n;
}

/**
 * The mean wait of one server with gamma gaps and services, in mean service times, at a load below 1. Near 1 the series
 * needs millions of terms, so all but the first are summed as an integral, with Euler and Maclaurin's corrections.
 */
export function spitzerWait(rho: number, arrivalScv: number, serviceScv: number): number {
  const term = spitzerTerm(rho, arrivalScv, serviceScv);
  let total = 0;
  for (let n = 1; n <= SUMMED; n++) {
    const part = term(n);
    total += part;
    if (part <= 1e-15 * total) return total;
  }
  const [before, last, next, after] = [-1, 0, 1, 2].map((offset) => term(SUMMED + offset));
  total += (next - last) / 24 - (17 * (after - 3 * next + 3 * last - before)) / 5760;
  const from = SUMMED + 0.5;
  for (let u = START; ; u += STEP) {
    const beyond = from * Math.exp(u - Math.exp(-u));
    const part = STEP * beyond * (1 + Math.exp(-u)) * term(from + beyond);
    total += part;
    if (u > 0 && !(part > 1e-15 * total)) return total;
  }
}
