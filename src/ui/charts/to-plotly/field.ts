import type { Data, LayoutAxis } from 'plotly.js';
import type { FieldPanel } from '../../../models/core';
import { formatEstimate } from '../../../scenario/overlay/simulated';
import type { TraceKind } from '../load-plotly';
import { axisLayout, markTrace, type PlotlyFigure, plain, type Setting } from './parts';

/** Runs evenly in lightness, so that it reads in grey and for the colour-blind. */
const FIELD_COLOURS: [number, string][] = [
  [0, '#17345f'],
  [0.3, '#1c6fae'],
  [0.6, '#4fb0b8'],
  [0.85, '#bfe0b4'],
  [1, '#f7f3c6'],
];

export function fieldFigure(panel: FieldPanel, kind: TraceKind, setting: Setting): PlotlyFigure {
  const { palette, scale } = setting;
  const { xs, ys, z, current, lines = [], estimates = [] } = panel;
  const height = (value: number | null): number | null =>
    z.log && value !== null ? (value > 0 ? Math.log10(value) : null) : value;
  const [low, high] = z.range?.map(height) ?? [];
  const zLabel = plain(z.log ? `log₁₀ of ${z.label}` : z.label);
  const field = {
    x: xs,
    y: ys,
    z: panel.zs.map((row) => row.map(height)),
    colorscale: FIELD_COLOURS,
    colorbar: {
      title: { text: zLabel, side: 'right' },
      thickness: 12 * scale,
      outlinewidth: 0,
      exponentformat: 'power',
    },
    hovertemplate: '%{x:.4~g}, %{y:.4~g}: <b>%{z:.4~g}</b><extra></extra>',
  };
  const [xaxis, yaxis] = [axisLayout(panel.x, xs, setting), axisLayout(panel.y, ys, setting)];
  const simulated = { name: 'Simulated', x: estimates.map(({ x }) => x), y: estimates.map(({ y }) => y) };
  const labels = estimates.map((point) => formatEstimate({ estimate: point.z, halfWidth: point.error }));
  if (kind !== 'surface') {
    const marks = [
      ...estimates.map(({ x, y }, i) => ({ x, y, label: labels[i] })),
      ...(current ? [{ ...current, current: true }] : []),
    ];
    const contours = { contours: { showlabels: true, labelfont: { size: 11 * scale } }, line: { width: 0.5 } };
    return {
      data: [
        { ...field, type: kind, zmin: low, zmax: high, ...(kind === 'contour' && contours) } as Data,
        markTrace(marks, setting, () => 0.5),
      ],
      layout: {
        xaxis: {
          ...axisLayout({ ...panel.x, range: panel.x.range ?? [xs[0], xs[xs.length - 1]] }, xs, setting),
          showgrid: false,
        },
        yaxis: {
          ...axisLayout({ ...panel.y, range: panel.y.range ?? [ys[0], ys[ys.length - 1]] }, ys, setting),
          showgrid: false,
        },
      },
    };
  }
  const inSpace = (axis: Partial<LayoutAxis>) => ({
    ...axis,
    nticks: 6,
    showspikes: false,
    gridcolor: palette.rule,
    tickfont: { size: 11 * scale },
  });
  const points = (marker: object) => ({ type: 'scatter3d', mode: 'markers', marker });
  const data = [
    {
      ...field,
      type: 'surface',
      showscale: false,
      cmin: low,
      cmax: high,
      lighting: { ambient: 0.9, diffuse: 0.35, specular: 0 },
    },
    ...lines.map(({ name, ...line }, i) => ({
      ...line,
      type: 'scatter3d',
      mode: 'lines',
      name: plain(name),
      line: { color: palette.tones[(1 + 2 * i) % palette.tones.length], width: 6 * scale },
    })),
    {
      ...points({ size: 3 * scale, color: palette.warning }),
      ...simulated,
      z: estimates.map((point) => height(point.z)),
      error_z: { type: 'data', array: estimates.map(({ error }) => error), visible: !z.log },
      text: labels,
      hoverinfo: 'name+text',
      showlegend: estimates.length > 0,
    },
    ...(current
      ? [
          {
            // The surface hides half of the point, so a stem rises from it.
            ...points({ size: [20 * scale, 0], color: palette.ink, opacity: 1, line: { width: 0 } }),
            mode: 'lines+markers',
            line: { color: palette.ink, width: 3 * scale },
            x: [current.x, current.x],
            y: [current.y, current.y],
            z: [height(current.z), high ?? height(current.z)],
            name: 'Now',
          },
        ]
      : []),
  ];
  const zaxis = axisLayout({ label: '', range: low == null || high == null ? undefined : [low, high] }, [], setting);
  return {
    data: data as Data[],
    layout: {
      margin: { l: 0, r: 0, t: 0, b: 0 },
      scene: {
        xaxis: inSpace(xaxis),
        yaxis: inSpace(yaxis),
        zaxis: inSpace({ ...zaxis, title: { ...zaxis.title, text: zLabel } }),
        aspectratio: { x: 1.5, y: 1.3, z: 0.8 },
        camera: { eye: { x: 0.95, y: 1.8, z: 0.55 }, center: { x: 0, y: 0, z: -0.2 } },
        dragmode: 'turntable',
      },
    },
  };
}
