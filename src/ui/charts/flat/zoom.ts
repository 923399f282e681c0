import type { Axis } from '#framework';
import { clamp } from '#math/grid';
import { shareOf, valueAtShare } from '../geometry/frame';
import type { Plot, Span, Zoom } from '../geometry/ranges';

type Axes = Pick<Plot, 'x' | 'y'>;

/** An arrow key pans by this share of the view. */
const PAN_STEP = 0.15;
/** A narrower view, as a share of the whole, would show nothing but rounding. */
const NARROWEST = 1e-6;

/** The zoom that a box drawn on Plotly's chart asks for. Plotly gives a log axis's ends as logarithms. */
export function zoomOfRelayout(axes: Axes, change: object): Zoom {
  const spans = (['x', 'y'] as const).map((id) => {
    const ends = [0, 1].map((end) => (change as Record<string, number | undefined>)[`${id}axis.range[${end}]`]);
    return [id, ends.flatMap((end) => (end === undefined ? [] : axes[id].log ? 10 ** end : end))] as const;
  });
  return Object.fromEntries(spans.filter(([, span]) => span.length === 2));
}

/** Whether new ranges are as wide as the present ones. */
export function isPan(inView: Axes, ranges: Zoom): boolean {
  return (['x', 'y'] as const).every((id) => {
    const [from, to] = ranges[id]?.map((end) => shareOf(inView[id], end)) ?? [0, 1];
    return Math.abs(to - from - 1) < 1e-6;
  });
}

/** Changes each axis's view, given as shares of its whole range. The view never leaves that. */
function changed(whole: Axes, zoom: Zoom, change: (view: Span, id: 'x' | 'y') => Span): Zoom {
  const spans = (['x', 'y'] as const).flatMap((id) => {
    const axis: Axis = whole[id];
    const view = (zoom[id]?.map((end) => shareOf(axis, end)) ?? [0, 1]) as Span;
    const [from, to] = change(view, id);
    const size = Math.max(to - from, NARROWEST);
    const start = clamp(from, 0, 1 - size);
    return size >= 1 - 1e-9 ? [] : [[id, [valueAtShare(axis, start), valueAtShare(axis, start + size)]]];
  });
  return Object.fromEntries(spans);
}

/** Closer by a factor, about a point if that is in view, and else about the middle. */
export function zoomedBy(whole: Axes, zoom: Zoom, factor: number, about?: { x: number; y: number }): Zoom {
  return changed(whole, zoom, ([from, to], id) => {
    const share = about ? shareOf(whole[id], about[id]) : Number.NaN;
    const centre = share >= from && share <= to ? share : (from + to) / 2;
    return [centre + (from - centre) / factor, centre + (to - centre) / factor];
  });
}

export function panned(whole: Axes, zoom: Zoom, by: { x: number; y: number }): Zoom {
  return changed(whole, zoom, ([from, to], id) => {
    const shift = by[id] * PAN_STEP * (to - from);
    return [from + shift, to + shift];
  });
}
