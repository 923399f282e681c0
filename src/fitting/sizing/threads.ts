import { brief, partOf, Refusal, requireStable, type SampleFit, UNWATCHED, type Work } from '#framework';
import { fromSample } from '#models/limited-sharing/from-sample';
import { DEFAULTS, type SharingParams } from '#models/limited-sharing/parameters';
import { maxThreads, solveSeconds } from '#models/limited-sharing/solver/chain/limits';
import { solve } from '#models/limited-sharing/solver/index';
import { trafficOf } from '#models/limited-sharing/solver/traffic';
import { instability, loadOf } from '#models/limited-sharing/validation';
import { type Point, type Sizing, usualTarget } from './types';

/** The solver's own estimate of its time, so that the answer does not depend on the machine. */
const CURVE_SECONDS = 2;
const MIN_POINTS = 8;
/** The curve ends when a step changes the mean by less than this fraction. */
const FLAT = 0.004;

function pointAt(params: SharingParams, threads: number): Point {
  return { count: threads, mean: solve({ ...params, threads }, UNWATCHED).meanResponseTime() as number };
}

/** The mean at 1, 2, 3, … threads and then in growing steps, until it settles or takes too long to solve. */
function traceCurve(params: SharingParams, work: Work): { curve: Point[]; settled: boolean } {
  const traffic = trafficOf(params);
  const curve = [pointAt(params, 1)];
  let seconds = 0;
  for (let threads = 2; threads <= maxThreads(traffic); threads = Math.max(threads + 1, Math.floor(1.2 * threads))) {
    work.progress(seconds / CURVE_SECONDS);
    seconds += solveSeconds(traffic, threads);
    if (seconds > CURVE_SECONDS) break;
    curve.push(pointAt(params, threads));
    const [before, last] = curve.slice(-2);
    if (curve.length >= MIN_POINTS && Math.abs(last.mean / before.mean - 1) < FLAT) return { curve, settled: true };
  }
  return { curve, settled: false };
}

function search(params: SharingParams, work: Work): number | string {
  try {
    return (solve(params, work).threadsForTarget() as number | null) ?? 'No number of threads meets this target.';
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

export function scenarioOf(fit: SampleFit): SharingParams {
  return { ...DEFAULTS, ...fromSample(fit) };
}

/** The fewest threads whose mean time in system meets `target`, which is by default a tenth above the best. */
export function sizeThreads(
  scenario: SharingParams,
  target?: number,
  work: Work = UNWATCHED,
): Sizing & { pool: 'threads' } {
  requireStable(instability(scenario));
  const { curve, settled } = traceCurve(scenario, partOf(work, 0, 0.7));
  const best = curve.reduce((low, point) => (point.mean < low.mean ? point : low));
  const aimed = { ...scenario, target: target ?? usualTarget(best.mean) };
  const found = search(aimed, partOf(work, 0.7, 0.3));
  const threads = typeof found === 'number' ? found : best.count;
  if (!curve.some((point) => point.count === threads)) curve.push(pointAt(scenario, threads));
  curve.sort((a, b) => a.count - b.count);

  const last = curve[curve.length - 1].count;
  const most = maxThreads(trafficOf(scenario));
  const cutShort = !settled && best.count === last && trafficOf(scenario).service.scv > 1;
  const reasons = [
    typeof found === 'string' && found,
    best.count === 1 &&
      last > 1 &&
      'More threads do not help here: processor sharing pays only when the service times have a high SCV.',
    !settled &&
      `The curve ends at ${last}, because these fits have many phases. With them, the model solves up to ${brief(most)} threads.` +
        (cutShort ? ' More threads may do better still: see the replay, or fit fewer phases.' : ''),
  ];
  return {
    pool: 'threads',
    params: { ...aimed, threads },
    count: threads,
    target: aimed.target,
    approximate: false,
    load: loadOf(scenario),
    curve,
    cutShort,
    met: typeof found === 'number',
    reasons: reasons.filter((reason) => reason !== false),
  };
}
