import type { Series } from '#framework';
import type { Box, Frame, Pixel } from './frame';

export type Segment = [Pixel, Pixel];

/** A series' unbroken runs of points, in pixels, with the corners of a step line added. */
export function runsOf({ x, y, style }: Series, frame: Frame): Pixel[][] {
  const runs: Pixel[][] = [[]];
  for (const [i, value] of y.entries()) {
    const run = runs[runs.length - 1];
    const pixel = value === null ? undefined : frame.at(x[i], value);
    if (!pixel || !Number.isFinite(pixel.x + pixel.y)) {
      if (run.length > 0) runs.push([]);
      continue;
    }
    if (style === 'steps' && run.length > 0) run.push({ x: pixel.x, y: run[run.length - 1].y });
    run.push(pixel);
  }
  return runs.filter((run) => run.length > 0);
}

export function between([from, to]: Segment, fraction: number): Pixel {
  return { x: from.x + fraction * (to.x - from.x), y: from.y + fraction * (to.y - from.y) };
}

export function lengthOf([from, to]: Segment): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** The part of a segment inside a box, after Liang and Barsky. */
function clipped(segment: Segment, { left, top, width, height }: Box): Segment[] {
  const [from, to] = segment;
  let [enters, leaves] = [0, 1];
  for (const [start, run, low, size] of [
    [from.x, to.x - from.x, left, width],
    [from.y, to.y - from.y, top, height],
  ]) {
    if (run === 0 && (start < low || start > low + size)) return [];
    if (run === 0) continue;
    const [a, b] = [(low - start) / run, (low + size - start) / run];
    [enters, leaves] = [Math.max(enters, Math.min(a, b)), Math.min(leaves, Math.max(a, b))];
  }
  return enters <= leaves ? [[between(segment, enters), between(segment, leaves)]] : [];
}

/** The visible segments of a series' line. */
export function segmentsOf(series: Series, frame: Frame): Segment[] {
  return runsOf(series, frame).flatMap((run) => run.slice(1).flatMap((to, i) => clipped([run[i], to], frame)));
}

/** The point of these segments that is nearest to a pixel. */
export function nearestOn(segments: Segment[], pixel: Pixel): Pixel | undefined {
  let nearest: Pixel | undefined;
  for (const segment of segments) {
    const [from, to] = segment;
    const along = (pixel.x - from.x) * (to.x - from.x) + (pixel.y - from.y) * (to.y - from.y);
    const foot = between(segment, Math.min(Math.max(along / (lengthOf(segment) ** 2 || 1), 0), 1));
    if (!nearest || lengthOf([foot, pixel]) < lengthOf([nearest, pixel])) nearest = foot;
  }
  return nearest;
}

export function pathOf(segments: Segment[]): string {
  return segments.map(([from, to]) => `M${from.x} ${from.y}L${to.x} ${to.y}`).join('');
}
