import { serviceOf, type TwoPhaseParams } from '../parameters';

/** Rates typed as 0.3 and 3 × 0.1 are equal, though their doubles differ by this much. */
export const ROUNDING = 4 * Number.EPSILON;

/** The value of λ/μ at which the system turns unstable; Infinity for the responsive server. */
export function loadLimit(params: TwoPhaseParams): number {
  const { c, p } = serviceOf(params);
  if (p === 1) return c;
  // The positive root of ρ² + (γ − p)ρ − γ, in whichever form subtracts nothing.
  const gamma = ((1 - p) * params.beta) / params.mu;
  const root = Math.hypot(gamma - p, 2 * Math.sqrt(gamma));
  return gamma > p ? (2 * gamma) / (gamma - p + root) : (p - gamma + root) / 2;
}

export function isStable(params: TwoPhaseParams): boolean {
  return (params.lambda / params.mu) * (1 + ROUNDING) < loadLimit(params);
}

/** The switching probability above which one server is stable. It is negative if any will do, and 1 if none will. */
export function leastSwitching({ lambda, beta, mu }: TwoPhaseParams): number {
  if (lambda >= mu) return 1;
  // The margin is linear in p. These are its values at 0 and at 1.
  const [batchesFirst, exhaustive] = [beta * (mu - lambda) - lambda * lambda, lambda * (mu - lambda)];
  return batchesFirst > 0 ? -1 : batchesFirst / (batchesFirst - exhaustive);
}
