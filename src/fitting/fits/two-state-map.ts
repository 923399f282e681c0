import type { ArrivalProcess } from '#math/arrival-process';
import { clamp, sum } from '#math/grid';
import type { PhaseType } from '#math/phase-type';
import { bisect } from '#math/roots';
import { inflationBy } from '../statistics';

/** An interarrival time passes through a slow phase with probability alpha, and then always through a fast one. */
interface Canonical {
  alpha: number;
  slow: number;
  fast: number;
}

/** Any acyclic distribution of two phases can be written so. Its rates stay, and its mean of 1 then fixes alpha. */
function canonical({ S }: PhaseType): Canonical {
  const [slow, fast] = [-S[0][0], -S[1][1]].sort((a, b) => a - b);
  return { alpha: clamp((1 - 1 / fast) * slow, 0, 1), slow, fast };
}

/**
 * The process with these interarrival times whose correlations fall by the factor gamma at each lag, if there is one.
 * These are the two canonical forms of Bodrog, Heindl, Horváth and Telek, in which |gamma| = ab.
 */
function withDecay({ alpha, slow, fast }: Canonical, gamma: number): ArrivalProcess | undefined {
  const r = slow / fast;
  const middle = 1 + gamma * r - alpha * (1 - gamma);
  // For gamma > 0, a is the smaller root of r a² − middle a + gamma.
  const a =
    gamma > 0
      ? (2 * gamma) / (middle + Math.sqrt(middle ** 2 - 4 * r * gamma))
      : -gamma / (alpha * (1 - gamma) - gamma * r);
  const b = Math.abs(gamma) / a;
  if (!(a > 0 && a < 1 && b <= 1)) return undefined;
  const D0 = [
    [-slow, (1 - a) * slow],
    [0, -fast],
  ];
  const D1 = [
    [a * slow, 0],
    [(1 - b) * fast, b * fast],
  ];
  return { D0, D1: gamma > 0 ? D1 : D1.map((row) => row.toReversed()) };
}

/** Bursts that last longer than some hundreds of arrivals are a drift, and no stationary process. */
const SLOWEST_DECAY = 0.998;

/** How far the bursts that the first lag implies may stray from those that all the lags show. */
const MAX_STRAY = 0.1;

/** The gamma to aim for. `noise` is the sampling error of a correlation. */
function chooseDecay(scv: number, correlations: number[], noise: number): number {
  // The lag-k correlation is gamma^k times this.
  const ceiling = (1 - 1 / scv) / 2;
  const matching = (correlation: number): number => clamp(correlation / ceiling, -SLOWEST_DECAY, SLOWEST_DECAY);
  const first = correlations[0];
  if (ceiling <= 0 || first <= 0) return matching(first);
  // Past the ceiling, gamma near 1 would come closest, but would invent endless bursts. The sample's own decay is used.
  if (first - noise > SLOWEST_DECAY * ceiling) {
    return clamp(sum(correlations.slice(1)) / sum(correlations.slice(0, -1)) || 0, 0.5, 0.99);
  }
  // Bursts last 1/(1 − gamma), so near 1 a little noise in the first lag doubles them. The later lags then correct it.
  const seen = inflationBy(correlations);
  const stray = (gamma: number): number => inflationBy(correlations.map((_, k) => ceiling * gamma ** (k + 1))) - seen;
  const exact = matching(first);
  if (exact < SLOWEST_DECAY && Math.abs(stray(exact)) <= MAX_STRAY * seen) return exact;
  const [low, high] = [matching(Math.max(first - noise, first / 2)), matching(first + noise)];
  return bisect((gamma) => stray(gamma) < 0, low, high, 1e-6);
}

/**
 * A two-state MAP with these interarrival times, of mean 1, and the first of `correlations` if it can have that.
 * Undefined where they can have none of that sign.
 */
export function fitTwoStateMap(
  interarrival: PhaseType,
  scv: number,
  correlations: number[],
  noise = 0,
): ArrivalProcess | undefined {
  const form = canonical(interarrival);
  const aim = chooseDecay(scv, correlations, noise);
  const exists = (gamma: number): boolean => withDecay(form, gamma) !== undefined;
  if (exists(aim)) return withDecay(form, aim);
  const least = Math.sign(aim) * 1e-3;
  return exists(least) ? withDecay(form, bisect(exists, least, aim, 1e-6)) : undefined;
}
