import { brief } from '#framework';
import type { TwoPhaseParams } from './parameters';
import { isStable, leastSwitching, loadLimit, ROUNDING } from './solver/stability';

export function instability(params: TwoPhaseParams): string | null {
  if (isStable(params)) return null;
  const { lambda, mu, policy } = params;
  const cure = `Keep the arrival rate below ${brief(loadLimit(params) * mu, 6)}`;
  if (policy === 'exhaustive') {
    const needed = Math.floor((lambda / mu) * (1 + ROUNDING)) + 1;
    return `Tasks arrive at least as fast as the servers can finish them, so the stability condition λ < cμ fails. ${cure}, or use at least ${brief(needed)} servers.`;
  }
  const least = leastSwitching(params);
  return least < 1
    ? 'Batch services take too much of the server’s time, so the stability condition λ(λ + (1−p)β) < μ((1−p)β + pλ) fails. ' +
        `${cure}, or the switching probability above ${brief(Math.max(least, 0), 6)}.`
    : `Tasks arrive at least as fast as the server can finish them, so the stability condition λ < μ fails for every switching probability. ${cure}.`;
}
