import { brief, Refusal } from '#framework';
import { MAX_THREADS } from '../../parameters';
import type { Traffic } from '../traffic';
import { placements } from './pools';

// Costs are estimates of seconds on one core of a recent laptop. They are never measured during a solve, so that
// what is refused does not depend on the machine.

export const MAX_PHASES = 1024;
export const MAX_SECONDS = 30;

export function phasesAt({ arrivals, service }: Traffic, m: number): number {
  return arrivals.D0.length * placements(m, service.b.length);
}

/** The time of cyclic reduction on n phases. */
export function reductionSeconds(n: number): number {
  return 1e-9 * (8 * n ** 3 + 200 * n ** 2) + 4e-5;
}

/** The time to censor the boundary levels from `from` up to m. */
export function boundarySeconds(traffic: Traffic, m: number, from = 0): number {
  let seconds = 0;
  for (let k = from; k < m; k++) {
    const n = phasesAt(traffic, k);
    seconds += 1e-9 * (0.1 * n ** 3 + 20 * n ** 2) + 1e-5;
  }
  return seconds;
}

export function solveSeconds(traffic: Traffic, m: number): number {
  return boundarySeconds(traffic, m) + reductionSeconds(phasesAt(traffic, m));
}

/** The largest number of threads within the limits. It is 0 if even one thread has too many phases. */
export function maxThreads(traffic: Traffic): number {
  let boundary = 0;
  for (let m = 1; m <= MAX_THREADS; m++) {
    const n = phasesAt(traffic, m);
    boundary += boundarySeconds(traffic, m, m - 1);
    if (n > MAX_PHASES || boundary + reductionSeconds(n) > MAX_SECONDS) return m - 1;
  }
  return MAX_THREADS;
}

export function requireSolvable(traffic: Traffic, m: number): void {
  const n = phasesAt(traffic, m);
  if (n <= MAX_PHASES && solveSeconds(traffic, m) <= MAX_SECONDS) return;
  const most = maxThreads(traffic);
  const reason =
    n > MAX_PHASES
      ? `has ${Number.isFinite(n) ? brief(n) : 'over 1e300'} phases a level, past the limit of ${MAX_PHASES}`
      : `would take longer to solve than the limit of about ${MAX_SECONDS} s`;
  const cure = most > 0 ? `Lower the threads to ${most}, or use` : 'Use';
  throw new Refusal(
    'too-large',
    `With threads = ${m} the chain ${reason}. ${cure} fewer stages or phases in the service times or the arrivals.`,
  );
}

/** 240 MB of matrices, one for each level below the last. */
const MAX_ENTRIES_KEPT = 3e7;

/** Whether the eliminated levels can all be kept, as a distribution needs. */
export function canKeepLevels(traffic: Traffic, m: number): boolean {
  let entries = 0;
  for (let k = 0; k < m; k++) entries += phasesAt(traffic, k) ** 2;
  return entries <= MAX_ENTRIES_KEPT;
}
