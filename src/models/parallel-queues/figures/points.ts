import { type Drawing, UNWATCHED, unlessRefused } from '../../../framework';
import type { ParallelParams } from '../parameters';
import { type Performance, performanceOf } from '../solver';

/** A curve has many points, so each gets a smaller chain than a single answer: about 2 ms if coarse, 0.3 s if fine. */
const CURVE_LEVELS = { coarse: 70, fine: 260 };

export const GAPS = 'The gap is where jockeying is too slow, and the load too high, to solve a whole curve.';

/** Stable parameters' measures, or null where there is no exact answer or it is too dear for a curve. */
export function pointOf(params: ParallelParams, { coarse }: Drawing): Performance | null {
  return unlessRefused(() => performanceOf(params, UNWATCHED, coarse ? CURVE_LEVELS.coarse : CURVE_LEVELS.fine));
}

export function pointsOf(systems: ParallelParams[], drawing: Drawing): (Performance | null)[] {
  return systems.map((system, i) => {
    drawing.progress(i / systems.length);
    return pointOf(system, drawing);
  });
}
