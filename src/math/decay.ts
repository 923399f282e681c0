/** The mean of exp(−x) over x from 0 to u. It is the divided difference that keeps its digits where two rates meet. */
export function meanDecay(u: number): number {
  return u === 0 ? 1 : -Math.expm1(-u) / u;
}
