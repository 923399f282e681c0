import {
  type Curve,
  type Drawing,
  heightAt,
  joinNotes,
  type Picture,
  type PlotterOptions,
  Refusal,
  requireSomePoint,
  type Series,
  withoutGaps,
} from '#framework';
import type { SharingParams } from '../parameters';

/** The estimated solver time allowed for a coarse picture, and for a fine one. */
export const COARSE_SECONDS = 0.008;
const FINE_SECONDS = 4;

/** The x values of curves that need a separate solve at each point. */
export interface Points {
  /** In order of priority. Those that do not fit the time allowed are left out. */
  wanted: number[];
  /** A fine picture solves these whatever they cost. A coarse picture is sure only of the first of `wanted`. */
  needed: number[];
  seconds(x: number): number;
  solve?: PlotterOptions<SharingParams>['solve'];
}

/** Undefined, with the reason handed to `refused`, if the solver finds the job too large. */
export function unlessTooLarge<T>(solve: () => T, refused: (reason: Refusal) => void): T | undefined {
  try {
    return solve();
  } catch (error) {
    if (!(error instanceof Refusal) || error.status !== 'too-large') throw error;
    refused(error);
    return undefined;
  }
}

/** The points that fit the time allowed, ascending so that each can reuse the QBD levels of the one before. */
function affordable({ wanted, needed, seconds }: Points, coarse: boolean): number[] {
  const chosen = new Set(coarse ? wanted.slice(0, 1) : needed);
  let left = coarse ? COARSE_SECONDS : FINE_SECONDS;
  for (const x of wanted.filter((value) => !chosen.has(value))) {
    const cost = seconds(x);
    if (cost > left) continue;
    chosen.add(x);
    left -= cost;
  }
  return [...chosen].sort((a, b) => a - b);
}

/** Solves as many points as the time allows, and shows drafts on the way. */
export function drawPoints(
  drawing: Drawing<SharingParams>,
  points: Points,
  curves: Omit<Curve, 'x'>[],
  draw: (series: Series[]) => Picture,
): Picture {
  const onDraft = (series: Series[]): void => {
    if (!drawing.coarse && series[0].y.some((y) => y !== null)) drawing.draft(draw(series.map(withoutGaps)));
  };
  const series = drawing
    .using({ solve: points.solve, work: drawing, onDraft })
    .curves({ x: affordable(points, drawing.coarse) }, curves)
    .map(withoutGaps);
  const [first] = series;
  requireSomePoint(first);
  const leftOut = !drawing.coarse && points.wanted.some((x) => heightAt(first, x) === null);
  const picture = draw(series);
  const missing = first.refused?.message ?? (leftOut && 'The points that would take longest to solve are left out.');
  return { ...picture, ...joinNotes(picture.note, missing) };
}
