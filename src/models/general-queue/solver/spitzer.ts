import { gammaExcess } from './gamma-excess';

/** The number of terms that are summed directly. */
const SUMMED = 32;
/** The trapezoid rule's step and start, in the variable of a double-exponential substitution. */
const [STEP, START] = [0.3, -3.6];

/** Spitzer's term E[(Sₙ − Aₙ)⁺]/n for the sums of n service and n interarrival times. It is smooth in a real n. */
export function spitzerTerm(rho: number, arrivalScv: number, serviceScv: number): (n: number) => number {
  // A constant time is treated as gamma, with an SCV too small to matter in double precision.
  const [ca, cs] = [arrivalScv, serviceScv].map((scv) => Math.max(scv, 1e-17 * (arrivalScv + serviceScv), 1e-60));
  return (n) => gammaExcess(n / cs, cs, n / ca, ca / rho, (n * (1 - rho)) / rho) / n;
}

/**
 * The mean wait of a stable GI/G/1 queue with gamma times, in mean service times, by Spitzer's identity. Near a load of
 * 1 the series needs millions of terms, so all but the first few are summed by the Euler–Maclaurin formula.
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
