import { brief } from '../../../framework';
import { serviceOf, type TwoPhaseParams } from '../parameters';

/** Rates typed as 0.3 and 3 × 0.1 are equal, though their doubles differ by this much. */
const ROUNDING = 4 * Number.EPSILON;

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

export function instability(params: TwoPhaseParams): string | null {
  if (isStable(params)) return null;
  const { lambda, mu, policy } = params;
  const cure = `Keep the arrival rate below ${brief(loadLimit(params) * mu, 6)}`;
  if (policy === 'exhaustive') {
    const needed = Math.floor((lambda / mu) * (1 + ROUNDING)) + 1;
    return `Tasks arrive faster than the servers can finish them: λ < cμ fails. ${cure}, or use at least ${brief(needed)} servers.`;
  }
  const least = leastSwitching(params);
  return least < 1
    ? 'Batch services take too much of the server’s time: λ(λ + (1−p)β) < μ((1−p)β + pλ) fails. ' +
        `${cure}, or the switching probability above ${brief(Math.max(least, 0), 6)}.`
    : `Tasks arrive faster than the server can finish them: λ < μ fails, and no switching probability helps. ${cure}.`;
}
