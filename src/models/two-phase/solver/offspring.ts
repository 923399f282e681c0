// While a server works through one task, a geometric number of new ones arrive. So batch sizes form a branching
// process, whose generations all have generating functions in closed form. They are written here in u = 1 − z.

/** Beyond this many, the terms of a sum over generations vary so slowly that an integral takes their place. */
const DIRECT_TERMS = 500;
const STEP = 0.25;

/**
 * Σ term(u_k) over k = 0, 1, …, where u_{k+1} = m u_k / (1 + m u_k) and m = λ/c. The terms are positive and fall like
 * u_k. The work does not grow as m nears 1. Summing stops once the total passes `enough`.
 */
export function sumOverGenerations(
  term: (u: number) => number,
  first: number,
  { lambda, c }: { lambda: number; c: number },
  enough = Number.POSITIVE_INFINITY,
): number {
  const excess = (c - lambda) / lambda;
  const decay = Math.log1p(excess);
  const at = (k: number): number => term(1 / (Math.exp(k * decay) / first + Math.expm1(k * decay) / excess));
  let [total, last] = [0, 0];
  for (let k = 0; k < DIRECT_TERMS; k++) {
    last = at(k);
    total += last;
    if (total > enough || last <= 1e-17 * total) return total;
  }
  // Euler–Maclaurin about midpoints, with the integral taken by the trapezoid rule in the logarithm of the distance.
  total += (at(DIRECT_TERMS) - last) / 24;
  for (let x = -32; Math.exp(x) * decay < 200; x += STEP) {
    total += STEP * Math.exp(x) * at(DIRECT_TERMS - 0.5 + Math.exp(x));
  }
  return total;
}
