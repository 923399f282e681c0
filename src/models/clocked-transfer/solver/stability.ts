import { poissonAtLeast, poissonAtMost } from '#math/poisson';
import { findRoot } from '#math/roots';
import type { System } from '../parameters';

/** E[min(D, N)] for D ~ Poisson(d): what a full primary system clears in one period. */
function meanCleared(d: number, N: number): number {
  return d * poissonAtMost(N - 1, d) + N * poissonAtLeast(N + 1, d);
}

/** E[D]: the mean number of services that a period has time for. */
export function meanPotentialServices({ mu, period, overhead }: System): number {
  return mu * Math.max(period - overhead, 0);
}

export function capacityPerPeriod(system: System): number {
  return meanCleared(meanPotentialServices(system), system.buffer + 1);
}

/** Within this relative margin of the limit, rounding would decide: λ = 0.7, T = 10, T_OH = 3 must be unstable. */
const NARROWEST_MARGIN = 1e-13;

export function isStable(system: System): boolean {
  const { lambda, period } = system;
  const shortened = { ...system, overhead: system.overhead * (1 + Number.EPSILON) };
  return capacityPerPeriod(shortened) > lambda * period * (1 + NARROWEST_MARGIN);
}

/** The periods between which λT < E[min(D, N)], or null if there are none. */
export function stablePeriods({ lambda, mu, overhead, buffer }: System): { min: number; max: number } | null {
  const [rho, N] = [lambda / mu, buffer + 1];
  if (rho >= 1) return null;
  // The slack is concave in d = μ(T − T_OH), and its slope is P(D < N) − ρ.
  const slack = (d: number): number => meanCleared(d, N) - rho * d - lambda * overhead;
  const peak = findRoot((d) => poissonAtMost(N - 1, d) - rho, 0, 2 * N + 400, 1e-12);
  if (!(slack(peak) > 0)) return null;
  return { min: overhead + findRoot(slack, 0, peak) / mu, max: overhead + findRoot(slack, peak, (2 * N) / rho) / mu };
}

/** Eqs. 3.1 and 3.2 solved for the load: necessary for stability, but not enough. */
export function paperLoadLimit({ mu, period, overhead, buffer }: System): number {
  return Math.max(Math.min(1 - overhead / period, (buffer + 1) / (mu * period)), 0);
}
