import { sum } from '#math/grid';

export type Point = readonly [x: number, y: number];

/** `x` and `y` are the centre. A state is drawn as a box with fully rounded ends. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

export function between(a: Point, b: Point, share: number): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

export function centreOf({ x, y }: Box): Point {
  return [x, y];
}

export function grown(box: Box, margin: number): Box {
  return { ...box, width: box.width + 2 * margin, height: box.height + 2 * margin };
}

export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [-0.5, 0.5].flatMap((across) => [-0.5, 0.5].map((down): Point => [x + across * width, y + down * height]));
}

export function overlap(a: Box, b: Box): boolean {
  return 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
}

export function boundsOf(points: Point[]): Box {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** How far a point is outside a state; negative inside. */
export function beyondRim(state: Box, point: Point): number {
  const across = Math.max(Math.abs(point[0] - state.x) - (state.width - state.height) / 2, 0);
  return Math.sqrt(across ** 2 + (point[1] - state.y) ** 2) - state.height / 2;
}

/** The same polyline, with evenly spaced points at most `gap` apart. */
export function resampled(line: Point[], gap: number): Point[] {
  const lengths = line.slice(1).map((point, i) => distance(line[i], point));
  const total = sum(lengths);
  const count = Math.max(Math.ceil(total / gap), 1);
  const points: Point[] = [];
  for (let [k, i, passed] = [0, 0, 0]; k <= count; k++) {
    const along = (total * k) / count;
    while (i < lengths.length - 1 && passed + lengths[i] < along) passed += lengths[i++];
    points.push(between(line[i], line[i + 1], (along - passed) / (lengths[i] || 1)));
  }
  return points;
}
