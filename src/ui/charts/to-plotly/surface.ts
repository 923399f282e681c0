import type { Data } from 'plotly.js';
import type { FieldPanel } from '#framework';
import { surfaceLineTone } from '../look';
import { ASPECT, axesInSpace, FIRST_VIEW, projectionOf } from '../surface/camera';
import { scaffoldOf } from '../surface/scaffold';
import { estimateText, FIELD_COLOURS, FIELD_HOVER, heightOf } from './heights';
import { axisLayout, type PlotlyFigure, plain, type Setting } from './parts';

/**
 * The grid as triangles, less those with a corner that has no value. Plotly's own surface would resample it to as many
 * as 720 points a side, which is slow, and shows interpolated heights under the pointer.
 */
function meshOf({ xs, ys, zs, z }: FieldPanel): Record<'x' | 'y' | 'z' | 'i' | 'j' | 'k', number[]> {
  const mesh: ReturnType<typeof meshOf> = { x: [], y: [], z: [], i: [], j: [], k: [] };
  const vertices = zs.map((values, row) =>
    values.map((value, column) => {
      const height = heightOf(z, value);
      if (height === null) return -1;
      mesh.x.push(xs[column]);
      mesh.y.push(ys[row]);
      return mesh.z.push(height) - 1;
    }),
  );
  const addTriangle = (i: number, j: number, k: number): void => {
    if (Math.min(i, j, k) < 0) return;
    mesh.i.push(i);
    mesh.j.push(j);
    mesh.k.push(k);
  };
  for (let row = 1; row < ys.length; row++) {
    const [near, far] = [vertices[row - 1], vertices[row]];
    for (let column = 1; column < xs.length; column++) {
      addTriangle(near[column - 1], near[column], far[column]);
      addTriangle(near[column - 1], far[column], far[column - 1]);
    }
  }
  return mesh;
}

/** Plotly clips at the ends of an axis, which frays an edge that runs along the top. */
function withHeadroom([low, high]: [number, number]): [number, number] {
  return [low, high + 0.002 * (high - low)];
}

export function surfaceFigure(panel: FieldPanel, setting: Setting): PlotlyFigure {
  const { palette, scale, standalone = false, view = FIRST_VIEW } = setting;
  const { z, current, lines = [], estimates = [] } = panel;
  const axes = axesInSpace(panel);
  const [low, high] = axes[2].range ?? [0, 1];
  // Plotly sets its own titles further out than the page does.
  const projection = projectionOf(standalone ? { ...view, zoom: 0.85 * view.zoom } : view, setting);
  const { ticks } = scaffoldOf(axes, projection, scale);
  const mesh = meshOf(panel);
  const surface = {
    ...mesh,
    type: 'mesh3d',
    intensity: mesh.z,
    colorscale: FIELD_COLOURS,
    hovertemplate: FIELD_HOVER,
    showscale: false,
    cmin: low,
    cmax: high,
    lighting: { ambient: 0.86, diffuse: 0.24, specular: 0, facenormalsepsilon: 0, vertexnormalsepsilon: 0 },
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
    // On the page they are drawn over the scene, and these only answer the pointer.
    marker: { size: (standalone ? 5 : 2) * scale, color: palette.surface, line: { color: palette.ink, width: 2 } },
    error_z: {
      type: 'data',
      array: estimates.map(({ error }) => error),
      visible: standalone && !z.log,
      color: palette.ink,
    },
    text: estimates.map(estimateText),
    hoverinfo: 'name+text',
  };
  // The surface hides half of the point, so a stem rises from it.
  const now = standalone &&
    current && {
      type: 'scatter3d',
      mode: 'lines+markers',
      name: 'Now',
      x: [current.x, current.x],
      y: [current.y, current.y],
      z: [heightOf(z, current.z), high],
      marker: { size: [20 * scale, 0], color: palette.ink, opacity: 1, line: { width: 0 } },
      line: { color: palette.ink, width: 3 * scale },
    };
  const inSpace = (i: number): object => ({
    ...axisLayout(i === 2 ? { ...axes[i], range: withHeadroom([low, high]) } : axes[i], setting),
    visible: standalone,
    tickangle: 0,
    tickmode: 'array',
    tickvals: ticks[i].map(({ value }) => value),
    showspikes: false,
    gridcolor: palette.rule,
    // Plotly keeps a title at a fixed distance, so large ticks would run into it.
    tickfont: { size: 11 * Math.sqrt(scale) },
  });
  return {
    data: [surface, ...curves, ...(estimates.length > 0 ? [simulated] : []), ...(now ? [now] : [])] as Data[],
    layout: {
      margin: { l: 0, r: 0, t: 0, b: 0 },
      scene: {
        xaxis: inSpace(0),
        yaxis: inSpace(1),
        zaxis: inSpace(2),
        aspectratio: { ...ASPECT },
        camera: projection.camera,
        dragmode: false,
      },
    },
  };
}
