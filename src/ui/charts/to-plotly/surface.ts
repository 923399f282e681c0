import type { Data, Scene } from 'plotly.js';
import type { Axis, FieldPanel } from '#framework';
import { clamp } from '#math/grid';
import type { PanelZoom } from '#scenario/zoom';
import { valueAtFraction } from '../geometry/frame';
import { spanOf } from '../geometry/ranges';
import { surfaceLineTone, withAlpha } from '../look';
import { estimateText, FIELD_COLOURS, FIELD_HOVER, heightAxis, heightOf } from './heights';
import { axisLayout, type PlotlyFigure, pinLabel, plain, type Setting } from './parts';

export type Camera = Record<'eye' | 'center' | 'up', Record<'x' | 'y' | 'z', number>>;
type Annotation = NonNullable<Scene['annotations']>[number];

export const FIRST_CAMERA: Camera = {
  eye: { x: 1.1, y: 1.9, z: 0.55 },
  center: { x: 0, y: 0, z: -0.23 },
  up: { x: 0, y: 0, z: 1 },
};

export function cameraOf({ eye = FIRST_CAMERA.eye, center = FIRST_CAMERA.center }: PanelZoom = {}): Camera {
  return { ...FIRST_CAMERA, eye, center };
}

/** The gap between the surface and the box, as a fraction of an axis. Grid lines show through a surface that touches it. */
const WALL_GAP = 0.01;
const MIN_TITLED_HEIGHT = 280;

function padded(axis: Axis, below: number, above: number): Axis {
  return { ...axis, range: [valueAtFraction(axis, -below), valueAtFraction(axis, 1 + above)] };
}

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

/** A disc of this diameter in pixels. It is an annotation's arrowhead, because the surface would hide half of a marker. */
function disc(at: Annotation, diameter: number, colour: string): Annotation {
  const arrow = { arrowhead: 6, arrowwidth: 1, arrowsize: diameter / 4, arrowcolor: colour, ax: 0, ay: -1 };
  return { ...at, ...arrow, text: '', borderpad: 0, borderwidth: 0 };
}

/** The simulated estimates, the pins, the keyboard's cursor and the operating point. */
function pointsOf(panel: FieldPanel, [low, high]: number[], setting: Setting): Annotation[] {
  const { palette, scale, cursor, standalone } = setting;
  const { current, estimates = [], pins = [], against } = panel;
  const place = ({ x, y, z = null }: NonNullable<Setting['cursor']>): Annotation => ({
    x,
    y,
    z: clamp(heightOf(panel.z, z) ?? low, low, high),
  });
  const ring = (at: Annotation, diameter: number, inner: string, outer: string): Annotation[] => [
    disc(at, (diameter + 3) * scale, outer),
    disc(at, diameter * scale, inner),
  ];
  const points = estimates.flatMap((point) => ring(place(point), 6, palette.surface, palette.ink));
  for (const pin of pins.filter(({ z }) => z !== null)) {
    points.push(...ring(place(pin), 9, palette.surface, palette.ink), {
      ...place(pin),
      ...pinLabel(pin.label, setting),
    });
  }
  if (cursor) points.push(...ring(place(cursor), 12, palette.surface, palette.ink));
  if (!current || current.z === null) return points;
  const now = place(current);
  if (against && !standalone) {
    const size = 24 * scale;
    const handle = { ...now, text: ' ', showarrow: false, width: size, height: size, captureevents: true };
    points.push(disc(now, 22 * scale, withAlpha(palette.ink, 0.16)), handle);
  }
  return [...points, ...ring(now, 12, palette.ink, palette.surface)];
}

export function surfaceFigure(panel: FieldPanel, setting: Setting): PlotlyFigure {
  const { palette, scale, width, height } = setting;
  const { z, lines = [], estimates = [] } = panel;
  const mesh = meshOf(panel);
  const heights = heightAxis(panel);
  const [low, high] = heights.range ?? spanOf(heights, mesh.z, 0.01);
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
  // These markers only carry the intervals and the hover text. `pointsOf` draws the visible ones.
  const simulated = {
    type: 'scatter3d',
    mode: 'markers',
    name: 'Simulated',
    x: estimates.map(({ x }) => x),
    y: estimates.map(({ y }) => y),
    z: estimates.map((point) => heightOf(z, point.z)),
    marker: { size: 2 * scale, color: palette.surface },
    error_z: { type: 'data', array: estimates.map(({ error }) => error), visible: !z.log, color: palette.ink },
    text: estimates.map(estimateText),
    hoverinfo: 'name+text',
  };
  const sceneAxis = (axis: Axis): object => ({
    ...axisLayout(axis, setting),
    tickangle: 0,
    nticks: 6,
    showspikes: false,
    gridcolor: palette.rule,
    gridwidth: 2,
    linewidth: 2,
    // Plotly keeps a title at a fixed distance, so large ticks would run into it.
    tickfont: { size: 12 * Math.sqrt(scale) },
  });
  // Plotly fits a scene to the height alone, so the box shrinks where the chart is narrow.
  const size = Math.min(1, width / height / 1.6);
  // On a small box the height's title would run into the next one. The legend names the height too.
  const label = size * height < MIN_TITLED_HEIGHT * scale ? '' : heights.label;
  return {
    data: [surface, ...curves, ...(estimates.length > 0 ? [simulated] : [])] as Data[],
    layout: {
      margin: { l: 0, r: 0, t: 0, b: 0 },
      scene: {
        xaxis: sceneAxis(padded(panel.x, WALL_GAP, WALL_GAP)),
        yaxis: sceneAxis(padded(panel.y, WALL_GAP, WALL_GAP)),
        // The wider gap below keeps the lowest tick clear of the floor's ticks.
        zaxis: sceneAxis(padded({ ...heights, label, range: [low, high] }, 0.15, WALL_GAP)),
        aspectratio: { x: 1.5 * size, y: 1.3 * size, z: 0.8 * size },
        camera: structuredClone(cameraOf(setting.zoom)),
        dragmode: 'turntable',
        annotations: pointsOf(panel, [low, high], setting),
      },
    },
  };
}
