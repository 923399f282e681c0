import { type Drawing, UNWATCHED, unlessRefused } from '#framework';
import type { ParallelParams } from '../parameters';
import { methodOf } from '../solver/method';
import { type Budget, type Performance, performanceOf } from '../solver/performance';

/** A curve has many points, so each gets a smaller chain than a single answer: about 2 ms if coarse, 0.3 s if fine. */
const BUDGETS: Record<'coarse' | 'fine', Budget> = {
  coarse: { levels: 70, states: 800 },
  fine: { levels: 260, states: 5000 },
};

/** With more queues, a curve of chains of sorted lengths takes longer than simulating it. */
const MAX_SORTED_QUEUES = 3;

export const GAPS = 'The gap is where jockeying is too slow, and the load too high, to solve a whole curve.';

export function isCurveSimulated(params: ParallelParams): boolean {
  const { method } = methodOf(params);
  return method === null || (method === 'sorted' && params.queues > MAX_SORTED_QUEUES);
}

/** Stable parameters' measures, or null where there is no exact answer or it is too dear for a curve. */
export function pointOf(params: ParallelParams, { coarse }: Drawing): Performance | null {
  return unlessRefused(() => performanceOf(params, UNWATCHED, coarse ? BUDGETS.coarse : BUDGETS.fine));
}

export function pointsOf(systems: ParallelParams[], drawing: Drawing): (Performance | null)[] {
  return systems.map((system, i) => {
    drawing.progress(i / systems.length);
    return pointOf(system, drawing);
  });
}
