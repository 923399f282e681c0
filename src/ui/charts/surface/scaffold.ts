import { type Axis, brief } from '#framework';
import { wholeNumbers } from '#math/grid';
import { roundStep } from '#math/round';
import { between, lengthOf, type Segment } from '../geometry/curves';
import { type Box, overlap, type Pixel, shareOf } from '../geometry/frame';
import { boxOfNote } from '../geometry/notes';
import type { Projection, Triple } from './camera';

interface Tick extends Pixel {
  value: number;
  text: string;
}

/** The axes of a surface, on the screen. */
interface Scaffold {
  grid: Segment[];
  edges: Segment[];
  /** For each axis, the ticks that have room for their label. */
  ticks: Tick[][];
  titles: (Pixel & { text: string; degrees: number })[];
}

function tickValues({ range: [low, high] = [0, 1], log }: Axis): number[] {
  const [from, to] = log ? [Math.log10(low), Math.log10(high)] : [low, high];
  const step = Math.max(roundStep((to - from) / 3.9), log ? 1 : 0);
  const places = wholeNumbers(Math.ceil(from / step - 1e-6), Math.floor(to / step + 1e-6)).map((i) => i * step);
  return places.map((place) => Number((log ? 10 ** place : place).toPrecision(12)) + 0);
}

/** The unit vector across an edge that points away from the box's middle. */
function outward(edge: Segment, middle: Pixel): Pixel {
  const [[from, to], length] = [edge, lengthOf(edge) || 1];
  const normal = { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
  const way = normal.x * (from.x - middle.x) + normal.y * (from.y - middle.y) < 0 ? -1 : 1;
  return { x: way * normal.x, y: way * normal.y };
}

/** Grids on the floor and the two far walls, and labels along the near edges. No label touches another. */
export function scaffoldOf(axes: Axis[], { pixelOf }: Projection, scale: number): Scaffold {
  const nearU = Number(pixelOf([1, 0.5, 0]).depth < pixelOf([0, 0.5, 0]).depth);
  const nearV = Number(pixelOf([0.5, 1, 0]).depth < pixelOf([0.5, 0, 0]).depth);
  const [farU, farV] = [1 - nearU, 1 - nearV];
  const [leftU, leftV] = pixelOf([nearU, farV, 0]).x < pixelOf([farU, nearV, 0]).x ? [nearU, farV] : [farU, nearV];
  // A tick's line starts at its label, and runs over the floor and up a wall, or along both walls.
  const routes: ((share: number) => Triple[])[] = [
    (u) => [
      [u, nearV, 0],
      [u, farV, 0],
      [u, farV, 1],
    ],
    (v) => [
      [nearU, v, 0],
      [farU, v, 0],
      [farU, v, 1],
    ],
    (w) => [
      [leftU, leftV, w],
      [farU, farV, w],
      [1 - leftU, 1 - leftV, w],
    ],
  ];
  const scaffold: Scaffold = { grid: [], edges: [], ticks: [], titles: [] };
  const taken: Box[] = [];
  // The height's labels are placed first, as they are what one reads.
  for (const i of [2, 0, 1]) {
    const edge: Segment = [pixelOf(routes[i](0)[0]), pixelOf(routes[i](1)[0])];
    const away = outward(edge, pixelOf([0.5, 0.5, i === 2 ? 0.5 : 0]));
    const setOff = ({ x, y }: Pixel, by: number): Pixel => ({ x: x + by * away.x, y: y + by * away.y });
    let deepest = 0;
    scaffold.ticks[i] = tickValues(axes[i]).flatMap((value) => {
      const [foot, corner, end] = routes[i](shareOf(axes[i], value)).map(pixelOf);
      scaffold.grid.push([foot, corner], [corner, end]);
      const note = { text: brief(value), colour: 'muted' as const };
      const { width, height } = boxOfNote({ ...note, ...foot }, scale);
      const depth = Math.abs(away.x) * width + Math.abs(away.y) * height;
      const centre = setOff(foot, depth / 2 + 4 * scale);
      const box = boxOfNote({ ...note, ...centre }, scale, 1.5);
      if (taken.some((other) => overlap(box, other))) return [];
      taken.push(box);
      deepest = Math.max(deepest, depth);
      return [{ ...centre, value, text: note.text }];
    });
    const slope = (Math.atan((edge[1].y - edge[0].y) / (edge[1].x - edge[0].x || 1e-9)) * 180) / Math.PI;
    const degrees = i === 2 && slope > 0 ? slope - 180 : slope;
    scaffold.edges.push(edge);
    // An axis seen end on has no room for a title.
    if (lengthOf(edge) > 40 * scale) {
      scaffold.titles.push({ ...setOff(between(edge, 0.5), deepest + 18 * scale), text: axes[i].label, degrees });
    }
  }
  return scaffold;
}
