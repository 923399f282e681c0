import type { Data, LayoutAxis } from 'plotly.js';
import type { Axis, FieldPanel } from '../../../models/core';
import { formatEstimate } from '../../../scenario/overlay/simulated';
import type { TraceKind } from '../load-plotly';
import { surfaceLineTone } from '../look';
import { axisLayout, markTrace, type PlotlyFigure, plain, type Setting } from './parts';

/** Runs evenly in lightness, so that it reads in grey and for the colour-blind. */
const FIELD_COLOURS: [number, string][] = [
  [0, '#17345f'],
  [0.3, '#1c6fae'],
  [0.6, '#4fb0b8'],
  [0.85, '#bfe0b4'],
  [1, '#f7f3c6'],
];

/** Plotly has no log colour scale, so such a field is drawn as its logarithm. */
function heightOf({ log }: Axis, value: number | null): number | null {
  if (!log || value === null) return value;
  return value > 0 ? Math.log10(value) : null;
}

function heightAxis({ z }: FieldPanel): Axis {
  return {
    label: z.log ? `log₁₀ of ${z.label}` : z.label,
    range: z.range?.map((end) => heightOf(z, end) ?? 0) as Axis['range'],
  };
}

function fieldTrace({ xs, ys, zs, z }: FieldPanel): object {
  return {
    x: xs,
    y: ys,
    z: zs.map((row) => row.map((value) => heightOf(z, value))),
    colorscale: FIELD_COLOURS,
    hovertemplate: '%{x:.4~g}, %{y:.4~g}: <b>%{z:.4~g}</b><extra></extra>',
  };
}

function estimateText({ z, error }: { z: number; error: number }): string {
  return formatEstimate({ estimate: z, halfWidth: error });
}

function flatFigure(panel: FieldPanel, kind: TraceKind, setting: Setting): PlotlyFigure {
  const { current, estimates = [] } = panel;
  const { label, range } = heightAxis(panel);
  const field = {
    ...fieldTrace(panel),
    type: kind,
    zmin: range?.[0],
    zmax: range?.[1],
    colorbar: {
      title: { text: plain(label), side: 'right' },
      thickness: 12 * setting.scale,
      outlinewidth: 0,
      exponentformat: 'power',
    },
    ...(kind === 'contour' && {
      contours: {
        showlabels: true,
        labelfont: { size: 12 * setting.scale, color: '#000', shadow: '0 0 2px #fff, 0 0 2px #fff, 0 0 3px #fff' },
      },
      line: { width: 0.5 },
    }),
  };
  const marks = [
    ...estimates.map((point) => ({ ...point, label: estimateText(point) })),
    ...(current ? [{ ...current, current: true }] : []),
  ];
  const edgeToEdge = (axis: Axis, values: number[]): Partial<LayoutAxis> => ({
    ...axisLayout({ ...axis, range: axis.range ?? [values[0], values[values.length - 1]] }, values, setting),
    showgrid: false,
  });
  return {
    data: [field as Data, markTrace(marks, setting, () => 0.5)],
    layout: { xaxis: edgeToEdge(panel.x, panel.xs), yaxis: edgeToEdge(panel.y, panel.ys) },
  };
}

function surfaceFigure(panel: FieldPanel, setting: Setting): PlotlyFigure {
  const { palette, scale } = setting;
  const { z, current, lines = [], estimates = [] } = panel;
  const heights = heightAxis(panel);
  const [low, high] = heights.range ?? [];
  const surface = {
    ...fieldTrace(panel),
    type: 'surface',
    showscale: false,
    cmin: low,
    cmax: high,
    lighting: { ambient: 0.9, diffuse: 0.35, specular: 0 },
  };
  const curves = lines.map(({ name, ...line }, i) => ({
    ...line,
    type: 'scatter3d',
    mode: 'lines',
    name: plain(name),
    line: { color: palette.tones[surfaceLineTone(i)], width: 6 * scale },
  }));
  const simulated = {
    type: 'scatter3d',
    mode: 'markers',
    name: 'Simulated',
    x: estimates.map(({ x }) => x),
    y: estimates.map(({ y }) => y),
    z: estimates.map((point) => heightOf(z, point.z)),
    marker: { size: 4 * scale, color: palette.warning },
    error_z: { type: 'data', array: estimates.map(({ error }) => error), visible: !z.log },
    text: estimates.map(estimateText),
    hoverinfo: 'name+text',
  };
  // The surface hides half of the point, so a stem rises from it.
  const now = current && {
    type: 'scatter3d',
    mode: 'lines+markers',
    name: 'Now',
    x: [current.x, current.x],
    y: [current.y, current.y],
    z: [heightOf(z, current.z), high ?? heightOf(z, current.z)],
    marker: { size: [20 * scale, 0], color: palette.ink, opacity: 1, line: { width: 0 } },
    line: { color: palette.ink, width: 3 * scale },
  };
  const inSpace = (axis: Axis, values: number[]): Partial<LayoutAxis> => ({
    ...axisLayout(axis, values, setting),
    nticks: 6,
    showspikes: false,
    gridcolor: palette.rule,
    tickfont: { size: 11 * scale },
  });
  return {
    data: [surface, ...curves, ...(estimates.length > 0 ? [simulated] : []), ...(now ? [now] : [])] as Data[],
    layout: {
      margin: { l: 0, r: 0, t: 0, b: 0 },
      scene: {
        xaxis: inSpace(panel.x, panel.xs),
        yaxis: inSpace(panel.y, panel.ys),
        zaxis: inSpace(heights, []),
        aspectratio: { x: 1.5, y: 1.3, z: 0.8 },
        camera: { eye: { x: 1.05, y: 1.85, z: 0.5 }, center: { x: 0, y: 0, z: -0.26 } },
        dragmode: 'turntable',
      },
    },
  };
}

export function fieldFigure(panel: FieldPanel, kind: TraceKind, setting: Setting): PlotlyFigure {
  return kind === 'surface' ? surfaceFigure(panel, setting) : flatFigure(panel, kind, setting);
}
