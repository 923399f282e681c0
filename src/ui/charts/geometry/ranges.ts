import type { Axis, ChartPanel, FieldPanel } from '#framework';
import { roundStep } from '#math/round';
import type { Spans } from '#scenario/zoom';

export type Plot = ChartPanel | FieldPanel;
export type Span = [number, number];

/** The names along a category axis, in order. None on an axis of numbers. */
export function categoriesOf(panel: Plot): string[] {
  if (panel.kind === 'field') return [];
  return [...new Set(panel.series.flatMap(({ x }) => (typeof x[0] === 'string' ? (x as string[]) : [])))];
}

/** The distance from one bar to the next, along x. */
function barSpacing({ series }: ChartPanel): number {
  const xs = series.flatMap(({ style, x }) => (style === 'bars' && typeof x[0] === 'number' ? (x as number[]) : []));
  const sorted = [...new Set(xs)].sort((a, b) => a - b);
  return sorted.length < 2 ? 1 : sorted.slice(1).reduce((least, x, i) => Math.min(least, x - sorted[i]), Infinity);
}

/** A range that holds the values, widened at each end by the fraction `margin`. */
export function spanOf({ log }: Axis, values: unknown[], margin = 0): Span {
  const numbers = values.filter((value): value is number => Number.isFinite(value) && (!log || Number(value) > 0));
  const scaled = numbers.length === 0 ? [0, 1] : log ? numbers.map(Math.log10) : numbers;
  const [least, most] = [scaled.reduce((a, b) => Math.min(a, b)), scaled.reduce((a, b) => Math.max(a, b))];
  const level = most - least <= 1e-9 * Math.abs(most);
  const spare = level ? (log ? 0.5 : Math.abs(most) / 2 || 1) : margin * (most - least);
  let [low, high] = [least - spare, most + spare];
  // Round ends keep an axis still through most of a drag.
  if (margin > 0) {
    const step = roundStep((high - low) / 10);
    [low, high] = [Math.floor(low / step) * step, Math.ceil(high / step) * step];
  }
  if (log) return [10 ** low, 10 ** high];
  return [least >= 0 && low < 0 && most > 0 ? 0 : low, high];
}

function xSpan(panel: ChartPanel): Span {
  const names = categoriesOf(panel);
  if (names.length > 0) return [-0.5, names.length - 0.5];
  const { x, series, marks = [], rules = [] } = panel;
  const half = barSpacing(panel) / 2;
  const xs = series.flatMap(({ style, x: along }) =>
    style === 'bars' ? along.flatMap((at) => [Number(at) - half, Number(at) + half]) : (along as number[]),
  );
  const hasMarkers = series.some(({ style }) => style === 'points' || style === 'dots');
  const others = [...marks.map((mark) => mark.x), ...rules.map((rule) => rule.axis === 'x' && rule.at)];
  return spanOf(x, [...xs, ...others], hasMarkers ? 0.03 : 0);
}

function ySpan({ y, series, marks = [], rules = [] }: ChartPanel): Span {
  const heights = series.flatMap(({ style, y: values, error }) => [
    ...(style === 'bars' || style === 'area' ? [0] : []),
    ...values,
    ...(error?.flatMap((half, i) => (half && values[i] !== null ? [values[i] - half, values[i] + half] : [])) ?? []),
  ]);
  const others = [...marks.map((mark) => mark.y), ...rules.map((rule) => rule.axis === 'y' && rule.at)];
  return spanOf(y, [...heights, ...others], 0.04);
}

/** The panel with a range on both axes, so that Plotly and what is drawn over it agree on where everything lies. */
export function withRanges<P extends Plot>(panel: P, zoom: Spans = {}): P {
  const own = (axis: 'x' | 'y'): Span => {
    if (panel.kind === 'field') return spanOf(panel[axis], panel[`${axis}s`]);
    return axis === 'x' ? xSpan(panel) : ySpan(panel);
  };
  const ranged = (axis: 'x' | 'y'): Axis => ({ ...panel[axis], range: zoom[axis] ?? panel[axis].range ?? own(axis) });
  return { ...panel, x: ranged('x'), y: ranged('y') };
}
