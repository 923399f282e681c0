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

/** What the points of a coarse picture, and of a fine one, may cost by the solver's estimates. */
export const COARSE_SECONDS = 0.008;
const FINE_SECONDS = 4;

/** The points of curves that cost a solve each. */
export interface Points {
  /** The most wanted first. Those that do not fit the time allowed are left out. */
  wanted: number[];
  /** The fine picture has these whatever they cost, unless the solver refuses. A coarse one has the first wanted. */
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

/** In ascending order, so that each number of threads can reuse the levels of the one before. */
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
