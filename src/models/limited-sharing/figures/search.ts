import {
  type ChartPanel,
  type Drawing,
  heightAt,
  joinNotes,
  type Picture,
  partOf,
  type Series,
  UNWATCHED,
  type Work,
} from '#framework';
import type { SharingParams } from '../parameters';
import { COARSE_SECONDS, drawPoints, type Points, unlessTooLarge } from './points';
import { againstThreads, lastThreads } from './threads-axis';

/** A curve against the threads, on which the least number that meets a goal is marked. */
export interface SearchFigure {
  /** The least number of threads that meets the goal, or null if none does. `seconds` shortens its time limit. */
  search(work: Work, seconds?: number): number | null;
  measure: string;
  points(last: number, needed: number[]): Points;
  /** `least` is undefined if the search has not finished. The curve must be in the first panel. */
  draw(curve: Series, last: number, least: number | null | undefined): Picture;
}

export function threadsInWords(m: number): string {
  return m === 1 ? 'one thread' : `${m} threads`;
}

/** A quick search comes first. If that is not enough, the curve is shown as a draft while the full one runs. */
export function drawSearch(threads: number, drawing: Drawing<SharingParams>, figure: SearchFigure): Picture {
  const drawWith = (least: number | null | undefined, pass: Drawing<SharingParams>): Picture => {
    const last = lastThreads(Math.max(threads, least ?? 1));
    const points = figure.points(last, least ? [threads, least] : [threads]);
    return drawPoints(pass, points, [againstThreads(figure.measure)], ([curve]) => {
      const picture = figure.draw(curve, last, least);
      const y = least ? heightAt(curve, least) : null;
      if (least && y !== null)
        (picture.panels[0] as ChartPanel).marks?.push({ x: least, y, label: `smallest: ${least}` });
      return picture;
    });
  };
  const quick = unlessTooLarge(
    () => figure.search(UNWATCHED, COARSE_SECONDS / 4),
    () => {},
  );
  if (quick !== undefined || drawing.coarse) return drawWith(quick, drawing);

  const draft = drawWith(undefined, { ...drawing, ...partOf(drawing, 0, 0.3) });
  drawing.draft(draft);
  let undecided: string | undefined;
  const least = unlessTooLarge(
    () => figure.search(partOf(drawing, 0.3, 0.5)),
    ({ message }) => {
      undecided = message;
    },
  );
  if (least === undefined) return { ...draft, ...joinNotes(undecided, draft.note) };
  return drawWith(least, { ...drawing, ...partOf(drawing, 0.8, 0.2), draft: () => {} });
}
