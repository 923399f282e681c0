import type { Data } from 'plotly.js';
import type { ChartPanel, Series } from '#framework';
import { clockText } from '#text/clock-text';
import { categoriesOf } from '../geometry/ranges';
import { fillOpacity, paled, type Stroke, strokesOf, withAlpha } from '../look';
import { notesLayout } from './notes';
import { axisLayout, markTrace, type PlotlyFigure, plain, plainX, type Setting, titleWidths } from './parts';

/** The fraction of the distance between bars that is left empty. */
const BAR_GAP = 0.18;

function seriesTrace(series: Series, stroke: Stroke, { palette, scale }: Setting, clock = false): Data {
  const { style = 'line', error } = series;
  const at = clock ? '%{customdata}' : typeof series.x[0] === 'string' ? '%{x}' : '%{x:.4~g}';
  const color = stroke.tone === undefined ? palette.muted : palette.tones[stroke.tone];
  const common = {
    name: plain(series.name),
    x: series.x.map(plainX),
    y: series.y,
    ...(clock && { customdata: series.x.map((hours) => clockText(Math.round(3600 * Number(hours)))) }),
    ...(series.group !== undefined && { offsetgroup: String(series.group) }),
    hovertemplate: `%{fullData.name}<br>${at}: <b>%{y:.4~g}</b><extra></extra>`,
  };
  if (style === 'bars') return { ...common, type: 'bar', marker: { color: withAlpha(color, fillOpacity(series)) } };
  if (style === 'blocks') {
    return {
      ...common,
      ...{ type: 'scatter', mode: 'lines', fill: 'toself', hoveron: 'fills', hoverinfo: 'text', hovertemplate: '' },
      text: common.name,
      fillcolor: withAlpha(color, fillOpacity(series)),
      line: { color: palette.surface, width: 0.75 * scale, simplify: false },
    };
  }
  const dash = stroke.dash.map((length) => `${length * scale}px`).join(',') || 'solid';
  return {
    ...common,
    type: 'scatter',
    mode: style === 'points' ? 'markers' : style === 'dots' ? 'lines+markers' : 'lines',
    line: {
      color: stroke.covered ? paled(color, palette) : color,
      width: stroke.width * scale,
      dash: dash as 'solid',
      shape: style === 'steps' ? 'hv' : 'linear',
    },
    marker: {
      symbol: stroke.symbol,
      size: (style === 'points' ? 7.5 : 6) * scale,
      color: error ? palette.surface : color,
      line: { color, width: error ? 1.5 * scale : 0 },
    },
    ...(style === 'area' && { fill: 'tozeroy', fillcolor: withAlpha(color, fillOpacity(series)) }),
    ...(error && {
      error_y: { type: 'data', array: error as number[], color, thickness: 1.4 * scale, width: 4 * scale },
    }),
  };
}

export function chartFigure(panel: ChartPanel, setting: Setting): PlotlyFigure {
  const { series, marks = [] } = panel;
  const strokes = strokesOf(series);
  const data = series.map((one, i) => seriesTrace(one, strokes[i], setting, panel.x.clock));
  const widths = titleWidths(panel, setting);
  const points = marks.map(({ label: _label, ...mark }) => mark);
  return {
    data: setting.standalone && points.length > 0 ? [...data, markTrace(points, setting)] : data,
    layout: {
      xaxis: axisLayout(panel.x, setting, widths.x, categoriesOf(panel)),
      yaxis: axisLayout(panel.y, setting, widths.y),
      ...(setting.standalone && notesLayout(panel, setting)),
      bargap: BAR_GAP,
      // Points share the bars' gap, or each would miss its bar.
      ...(series.some(({ group }) => group !== undefined) && { scattermode: 'group', scattergap: BAR_GAP }),
    },
  };
}
