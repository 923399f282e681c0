import { Refusal, requireStable, type Solution } from '#framework';
import { lazy } from '#math/memo';
import { instability, isSilent, type Pair, pairOf, runsAway, type WarpParams } from './parameters';

/** The stationary distribution of the lead D of process 1 over process 2, which is geometric on each side of zero. */
export interface Separation {
  p0: number;
  /** r₂ − 1: P(D = k) is p₀ / (1 + x)^k for k ≥ 0. */
  x: number;
  /** s₂ − 1, likewise for −k. */
  y: number;
}

/**
 * The larger root of Eq. 4.9 or 4.10, less 1, on the side where the process of rate `leader` is ahead and the other
 * sends with probability q. When the leader is the faster, the sum cancels for small q, so it goes through its conjugate.
 */
function rootLessOne(leader: number, lagger: number, q: number): number {
  const total = leader + lagger;
  const [a, aBar, drift] = [leader / total, lagger / total, (lagger - leader) / total];
  const root = Math.sqrt(drift * drift + 4 * a * aBar * q);
  return drift >= 0 ? (drift + root) / (2 * a) : (2 * aBar * q) / (root - drift);
}

/** For a stable pair that sends some messages. */
export function separation({ lambda1, lambda2, q1, q2 }: Pair): Separation {
  const x = rootLessOne(lambda1, lambda2, q2);
  const y = rootLessOne(lambda2, lambda1, q1);
  return { p0: 1 / (1 + 1 / x + 1 / y), x, y };
}

/** Eq. 4.16. */
export function leadProbability({ p0, x, y }: Separation, k: number): number {
  return p0 * Math.exp(-Math.abs(k) * Math.log1p(k > 0 ? x : y));
}

export interface Performance {
  speedup: number;
  lostWork: number | null;
  rollbackRate: number | null;
  meanSeparation: number | null;
  levelProbability: number | null;
}

/** For two processes, or for any number from which a lone sender runs away. */
function performanceOf(params: WarpParams): Performance {
  // The lone sender's messages find their receiver ahead ever more rarely, even at equal rates.
  if (runsAway(params)) {
    return { speedup: params.processes, lostWork: 0, rollbackRate: 0, meanSeparation: null, levelProbability: 0 };
  }
  const pair = pairOf(params);
  if (isSilent(pair)) {
    return { speedup: 2, lostWork: null, rollbackRate: null, meanSeparation: null, levelProbability: null };
  }
  const { lambda1, lambda2, q1, q2 } = pair;
  const { p0, x, y } = separation(pair);
  const [ahead, behind] = [p0 / x, p0 / y];
  const total = lambda1 + lambda2;
  return {
    // Eq. 4.18 cancels when one process is far the slower. This equal form counts the steps of whichever lags.
    speedup: (4 * (lambda2 * ahead + lambda1 * behind)) / total,
    lostWork: (lambda2 / total) * (q2 / x) * ahead + (lambda1 / total) * (q1 / y) * behind,
    // A lead of 1 is closed by the sender's own step, so a rollback needs a lead of 2.
    rollbackRate: (lambda2 * q2 * ahead) / (1 + x) + (lambda1 * q1 * behind) / (1 + y),
    meanSeparation: ahead * (1 + 1 / x) + behind * (1 + 1 / y),
    levelProbability: p0,
  };
}

export function requireExact(params: WarpParams): void {
  if (params.processes === 2 || runsAway(params)) return;
  const message = `No exact method is known for ${params.processes} processes. Simulate them, or set processes to 2.`;
  throw new Refusal('unsupported', message);
}

/** Refuses unless the lead of process 1 over process 2, on their own, has a stationary distribution. */
export function requireSteadyLead(params: WarpParams): void {
  requireStable(
    isSilent(pairOf(params))
      ? 'Without messages the speedup is 2, but the processes drift apart, and the lead has no stationary distribution. Raise a message probability above 0.'
      : instability({ ...params, processes: 2 }),
  );
}

export function solve(params: WarpParams): Solution<keyof Performance> {
  requireExact(params);
  const solved = lazy(() => performanceOf(params));
  return {
    speedup: () => solved().speedup,
    lostWork: () => solved().lostWork,
    rollbackRate: () => solved().rollbackRate,
    meanSeparation: () => solved().meanSeparation,
    levelProbability: () => solved().levelProbability,
  };
}
