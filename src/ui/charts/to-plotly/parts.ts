import type { Data, Layout, LayoutAxis } from 'plotly.js';
import type { Axis, ChartPanel } from '../../../framework';
import { type Palette, withAlpha } from '../look';

export interface Setting {
  palette: Palette;
  width: number;
  height: number;
  /** Of type and lines; larger for a projector. */
  scale: number;
  /** Plotly's own legend and an opaque ground, for a picture that leaves the page. */
  standalone?: boolean;
}

export interface PlotlyFigure {
  data: Data[];
  layout: Partial<Layout>;
}

/** Plotly reads a subset of HTML, links included, in every text. */
export function plain(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** Plotly's own choice crowds a short log axis, and puts ticks between whole numbers. */
function tickSteps({ log, integer }: Axis, low: number, high: number): Partial<LayoutAxis> {
  if (!log) return integer && high - low <= 5 ? { dtick: 1 } : {};
  const decades = Math.log10(high / low);
  if (decades > 3.2) return { dtick: Math.ceil(decades / 9) };
  return { tickformat: '~g', ...(decades > 0.6 && { dtick: 'D2' }) };
}

/** Whether names along an axis must be slanted. Only then is a margin that fits itself worth drawing twice for. */
function isCrowded(names: unknown[], width: number): boolean {
  const lengths = [...new Set(names)].map((name) => String(name).length);
  return 7.5 * lengths.length * Math.max(...lengths) > width - 80;
}

export function axisLayout(
  axis: Axis,
  values: (number | string | null)[],
  { palette, scale, width }: Setting,
): Partial<LayoutAxis> {
  const categories = values.some((value) => typeof value === 'string');
  const numbers = (axis.range ?? values).filter(
    (value): value is number => typeof value === 'number' && (!axis.log || value > 0),
  );
  const [low, high] = [
    numbers.reduce((a, b) => Math.min(a, b), Infinity),
    numbers.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  return {
    type: categories ? 'category' : axis.log ? 'log' : 'linear',
    title: { text: plain(axis.label), font: { color: palette.ink, size: 14.5 * scale } },
    ...(axis.range
      ? { range: axis.log ? axis.range.map((end, i) => Math.log10(end) + (i ? 1e-9 : -1e-9)) : [...axis.range] }
      : { autorange: true }),
    ...(!categories && tickSteps(axis, low, high)),
    automargin: categories && isCrowded(values, width / scale),
    exponentformat: 'power',
    minexponent: 4,
    showgrid: !categories,
    gridcolor: withAlpha(palette.rule, 0.7),
    zeroline: false,
    showline: true,
    linecolor: palette.outline,
    // Missing from Plotly's published types.
    ...{ ticklabelstandoff: Math.round(3 * scale) },
    ticklabeloverflow: 'allow',
  };
}

export function markTrace(
  points: NonNullable<ChartPanel['marks']>,
  { palette, scale }: Setting,
  across: (x: number | string) => number,
): Data {
  const side = (share: number): string => (share > 0.88 ? 'top left' : share < 0.12 ? 'top right' : 'top center');
  return {
    type: 'scatter',
    mode: 'text+markers',
    showlegend: false,
    hoverinfo: 'skip',
    x: points.map(({ x }) => (typeof x === 'string' ? plain(x) : x)),
    y: points.map(({ y }) => y),
    text: points.map(({ label }) => plain(label ?? '')),
    textposition: points.map(({ x }) => side(across(x))) as never,
    textfont: {
      color: palette.ink,
      size: 13 * scale,
      shadow: `0 0 3px ${palette.surface}, 0 0 3px ${palette.surface}`,
    },
    marker: {
      symbol: points.map(({ current }) => (current ? 'circle' : 'diamond')),
      size: points.map(({ current }) => (current ? 13 : 8) * scale),
      color: points.map(({ current }) => (current ? palette.ink : palette.surface)),
      opacity: 1,
      line: { color: points.map(({ current }) => (current ? palette.surface : palette.ink)), width: 1.75 * scale },
    },
  };
}
