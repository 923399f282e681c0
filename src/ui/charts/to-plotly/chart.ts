import type { Data, Shape } from 'plotly.js';
import type { Axis, ChartPanel, Series } from '../../../framework';
import { type Stroke, strokesOf, withAlpha } from '../look';
import { axisLayout, markTrace, type PlotlyFigure, plain, type Setting } from './parts';

/** Bars and points share it, or a point would miss its bar. */
const CATEGORY_GAP = 0.18;

function seriesTrace(series: Series, stroke: Stroke, { palette, scale }: Setting): Data {
  const { style = 'line', error } = series;
  const color = stroke.tone === undefined ? palette.muted : palette.tones[stroke.tone];
  const common = {
    name: plain(series.name),
    x: series.x.map((x) => (typeof x === 'string' ? plain(x) : x)),
    y: series.y,
    ...(series.group !== undefined && { offsetgroup: String(series.group) }),
    hovertemplate: `%{fullData.name}<br>${typeof series.x[0] === 'string' ? '%{x}' : '%{x:.4~g}'}: <b>%{y:.4~g}</b><extra></extra>`,
  };
  if (style === 'bars')
    return { ...common, type: 'bar', marker: { color: withAlpha(color, series.reference ? 0.35 : 0.72) } };
  const dash = stroke.dash.map((length) => `${length * scale}px`).join(',') || 'solid';
  return {
    ...common,
    type: 'scatter',
    mode: style === 'points' ? 'markers' : style === 'dots' ? 'lines+markers' : 'lines',
    line: { color, width: stroke.width * scale, dash: dash as 'solid', shape: style === 'steps' ? 'hv' : 'linear' },
    marker: {
      symbol: stroke.symbol,
      size: (style === 'points' ? 7.5 : 6) * scale,
      color: error ? palette.surface : color,
      line: { color, width: error ? 1.5 * scale : 0 },
    },
    ...(style === 'area' && { fill: 'tozeroy', fillcolor: withAlpha(color, 0.14) }),
    ...(error && {
      error_y: { type: 'data', array: error as number[], color, thickness: 1.4 * scale, width: 4 * scale },
    }),
  };
}

/** Where a value lies along an axis, from 0 to 1. */
function shareAlong({ range, log }: Axis): (x: number | string) => number {
  const place = log ? Math.log : Number;
  return (x) =>
    range && typeof x === 'number' ? (place(x) - place(range[0])) / (place(range[1]) - place(range[0])) : 0.5;
}

function shapesOf({ x, unstable = [], rules = [] }: ChartPanel, { palette, scale, width }: Setting): Partial<Shape>[] {
  const across = shareAlong(x);
  const font = (color: string) => ({ color, size: 12.5 * scale });
  const bands = unstable.map(([from, to]): Partial<Shape> => {
    const [x0, x1] = x.range ? [Math.max(from, x.range[0]), Math.min(to, x.range[1])] : [from, to];
    const room = x.range ? ((across(x1) - across(x0)) * width) / scale : 0;
    return {
      ...{ type: 'rect', layer: 'below', yref: 'paper', x0, x1, y0: 0, y1: 1 },
      fillcolor: withAlpha(palette.warning, 0.09),
      line: { width: 0 },
      label: {
        text: room > 22 ? 'unstable' : '',
        textangle: room > 75 ? 0 : -90,
        textposition: room > 75 ? 'top center' : 'middle center',
        font: font(palette.warning),
      },
    };
  });
  const lines = rules.map(
    ({ axis, at, label }): Partial<Shape> => ({
      type: 'line',
      ...(axis === 'x'
        ? { yref: 'paper', x0: at, x1: at, y0: 0, y1: 1 }
        : { xref: 'paper', y0: at, y1: at, x0: 0, x1: 1 }),
      line: { color: palette.muted, width: scale },
      label: {
        text: plain(label),
        textposition: 'end',
        textangle: 0,
        xanchor: axis === 'x' && across(at) < 0.8 ? 'left' : 'right',
        yanchor: axis === 'x' ? 'top' : 'bottom',
        font: font(palette.muted),
      },
    }),
  );
  return [...bands, ...lines];
}

export function chartFigure(panel: ChartPanel, setting: Setting): PlotlyFigure {
  const strokes = strokesOf(panel.series);
  const marks = panel.marks?.length ? [markTrace(panel.marks, setting, shareAlong(panel.x))] : [];
  return {
    data: [...panel.series.map((series, i) => seriesTrace(series, strokes[i], setting)), ...marks],
    layout: {
      xaxis: axisLayout(
        panel.x,
        panel.series.flatMap((series): (number | string)[] => series.x),
        setting,
      ),
      yaxis: axisLayout(
        panel.y,
        panel.series.flatMap((series) => series.y),
        setting,
      ),
      shapes: shapesOf(panel, setting),
      bargap: CATEGORY_GAP,
      ...(panel.series.some(({ group }) => group !== undefined) && {
        scattermode: 'group',
        scattergap: CATEGORY_GAP,
      }),
    },
  };
}
