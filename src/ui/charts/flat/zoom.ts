import type { Axis } from '#framework';
import { clamp } from '#math/grid';
import type { Spans } from '#scenario/zoom';
import { fractionOf, valueAtFraction } from '../geometry/frame';
import type { Plot, Span } from '../geometry/ranges';

type Axes = Pick<Plot, 'x' | 'y'>;

/** An arrow key pans by this fraction of the view. */
const PAN_STEP = 0.15;
/** The narrowest view, as a fraction of the axis. A narrower one would show only rounding error. */
const NARROWEST = 1e-6;

/** The zoom that a box drawn on Plotly's chart asks for. Plotly gives a log axis's ends as logarithms. */
export function zoomOfRelayout(axes: Axes, change: object): Spans {
  const spans = (['x', 'y'] as const).map((id) => {
    const ends = [0, 1].map((end) => (change as Record<string, number | undefined>)[`${id}axis.range[${end}]`]);
    return [id, ends.flatMap((end) => (end === undefined ? [] : axes[id].log ? 10 ** end : end))] as const;
  });
  return Object.fromEntries(spans.filter(([, span]) => span.length === 2));
}

/** Whether new ranges are as wide as the present ones. */
export function isPan(inView: Axes, ranges: Spans): boolean {
  return (['x', 'y'] as const).every((id) => {
    const [from, to] = ranges[id]?.map((end) => fractionOf(inView[id], end)) ?? [0, 1];
    return Math.abs(to - from - 1) < 1e-6;
  });
}

/** Changes each axis's view, given as fractions of its whole range, and keeps it within that range. */
function changed(whole: Axes, zoom: Spans, change: (view: Span, id: 'x' | 'y') => Span): Spans {
  const spans = (['x', 'y'] as const).flatMap((id) => {
    const axis: Axis = whole[id];
    const view = (zoom[id]?.map((end) => fractionOf(axis, end)) ?? [0, 1]) as Span;
    const [from, to] = change(view, id);
    const size = Math.max(to - from, NARROWEST);
    const start = clamp(from, 0, 1 - size);
    return size >= 1 - 1e-9 ? [] : [[id, [valueAtFraction(axis, start), valueAtFraction(axis, start + size)]]];
  });
  return Object.fromEntries(spans);
}

/** Zooms in by a factor, about a point if that is in view, and otherwise about the middle. */
export function zoomedBy(whole: Axes, zoom: Spans, factor: number, about?: { x: number; y: number }): Spans {
  return changed(whole, zoom, ([from, to], id) => {
    const fraction = about ? fractionOf(whole[id], about[id]) : Number.NaN;
    const centre = fraction >= from && fraction <= to ? fraction : (from + to) / 2;
    return [centre + (from - centre) / factor, centre + (to - centre) / factor];
  });
}

export function panned(whole: Axes, zoom: Spans, by: { x: number; y: number }): Spans {
  return changed(whole, zoom, ([from, to], id) => {
    const shift = by[id] * PAN_STEP * (to - from);
    return [from + shift, to + shift];
  });
}
