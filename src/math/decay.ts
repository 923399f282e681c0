/** (1 − exp(−u))/u, the mean of exp(−x) over [0, u]. It keeps formulas accurate where two rates nearly meet. */
export function meanDecay(u: number): number {
  return u === 0 ? 1 : -Math.expm1(-u) / u;
}
