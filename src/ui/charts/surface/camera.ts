import type { Scene } from 'plotly.js';
import type { Axis, FieldPanel } from '#framework';
import { clamp } from '#math/grid';
import { type Pixel, type Room, shareOf } from '../geometry/frame';
import { spanOf } from '../geometry/ranges';
import { heightAxis, heightOf } from '../to-plotly/heights';

// The page places Plotly's camera, and so can work out where any point of the scene falls on the screen.

export type Triple = [number, number, number];

/** From where a surface is seen. Angles are in radians. */
export interface View {
  azimuth: number;
  elevation: number;
  zoom: number;
}

export const FIRST_VIEW: View = { azimuth: 1.05, elevation: 0.33, zoom: 1 };
/** The sides of the scene's box, which is centred on the origin. */
export const ASPECT = { x: 1.5, y: 1.3, z: 0.8 };
const LOOKED_AT: Triple = [0, 0, -0.23];
/** Plotly's scenes take in 45° from top to bottom. */
const FOCAL_LENGTH = 1 / Math.tan(Math.PI / 8);
/** The pixels that ticks and titles need around the box. */
const MARGIN = { side: 50, top: 10, bottom: 28 };

export function turned({ azimuth, elevation, zoom }: View, across: number, up: number, closer = 1): View {
  return {
    azimuth: azimuth - across,
    elevation: clamp(elevation + up, 0.05, 1.45),
    zoom: clamp(zoom * closer, 0.6, 4),
  };
}

export interface Projection {
  camera: Partial<Scene['camera']>;
  /** Of a point given as shares of the three axes. */
  pixelOf(shares: Triple): Pixel & { depth: number };
}

function dot(a: Triple, b: Triple): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function seenFrom({ azimuth, elevation }: View, distance: number, { width, height }: Room): Projection {
  const [cos, sin, level, rise] = [Math.cos(azimuth), Math.sin(azimuth), Math.cos(elevation), Math.sin(elevation)];
  const back: Triple = [level * cos, level * sin, rise];
  const right: Triple = [-sin, cos, 0];
  const up: Triple = [-rise * cos, -rise * sin, level];
  const [x, y, z] = back.map((part, i) => LOOKED_AT[i] + distance * part);
  return {
    camera: { eye: { x, y, z }, center: { x: 0, y: 0, z: LOOKED_AT[2] }, up: { x: 0, y: 0, z: 1 } },
    pixelOf([u, v, w]) {
      const ray: Triple = [(u - 0.5) * ASPECT.x - x, (v - 0.5) * ASPECT.y - y, (w - 0.5) * ASPECT.z - z];
      const depth = -dot(ray, back);
      const size = (FOCAL_LENGTH * height) / 2 / Math.max(depth, 0.05);
      return { x: width / 2 + size * dot(ray, right), y: height / 2 - size * dot(ray, up), depth };
    },
  };
}

const CORNERS = [0, 1].flatMap((u) => [0, 1].flatMap((v) => [0, 1].map((w): Triple => [u, v, w])));

/** The scene from as near as leaves room for its labels, whatever the shape of its box on the page. */
export function projectionOf(view: View, room: Room): Projection {
  const { width, height, scale } = room;
  const fits = ({ x, y }: Pixel): boolean =>
    Math.abs(x - width / 2) <= width / 2 - MARGIN.side * scale &&
    y >= MARGIN.top * scale &&
    y <= height - MARGIN.bottom * scale;
  let [near, far] = [1.6, 20];
  while (far - near > 1e-3) {
    const middle = (near + far) / 2;
    if (CORNERS.map(seenFrom(view, middle, room).pixelOf).every(fits)) far = middle;
    else near = middle;
  }
  return seenFrom(view, Math.max(far / view.zoom, 1.3), room);
}

/** The three axes of a field whose x and y have ranges. Heights are logarithms where z is a log axis. */
export function axesInSpace(panel: FieldPanel): [Axis, Axis, Axis] {
  const heights = heightAxis(panel);
  const range =
    heights.range ??
    spanOf(
      heights,
      panel.zs.flat().map((z) => heightOf(panel.z, z)),
      0.01,
    );
  return [panel.x, panel.y, { ...heights, range }];
}

/** Turns a field's coordinates into shares of its axes. A missing value lies on the floor. */
export function placer(panel: FieldPanel): (x: number, y: number, z: number | null) => Triple {
  const [across, along, upward] = axesInSpace(panel);
  return (x, y, z) => {
    const height = heightOf(panel.z, z);
    return [shareOf(across, x), shareOf(along, y), height === null ? 0 : clamp(shareOf(upward, height), 0, 1)];
  };
}
