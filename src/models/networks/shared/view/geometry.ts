import { between, distance, type Point } from '#diagram-kit/shapes';
import { sum } from '#math/grid';
import type { Link } from './graph';

export interface Size {
  width: number;
  height: number;
}

export interface StationSize extends Size {
  full: boolean;
}

/** The sizes of a station drawn in full, and of the compact version. */
export const CARD: StationSize = { width: 136, height: 100, full: true };
export const TILE: StationSize = { width: 78, height: 58, full: false };
export const NOTE_HEIGHT = 14;

/** Adds height for the lines about lost and blocked jobs. */
export function withNotes(station: StationSize, lines: number): StationSize {
  return { ...station, height: station.height + lines * NOTE_HEIGHT };
}

/** Where jobs enter or leave. */
export const GATE: Size = { width: 32, height: 24 };

export interface Path extends Link {
  points: Point[];
  /** The position of the flow's label, if there is space for one. */
  label?: Point;
}

export interface Layout extends Size {
  centres: Map<number, Point>;
  paths: Path[];
  station: StationSize;
}

/** The point at this fraction of a polyline's length. */
export function pointAlong(points: Point[], fraction: number): Point {
  const lengths = points.slice(1).map((point, i) => distance(points[i], point));
  let left = fraction * sum(lengths);
  for (const [i, length] of lengths.entries()) {
    if (left < length) return between(points[i], points[i + 1], left / length);
    left -= length;
  }
  return points[points.length - 1];
}

/** A self-loop, over the station's top right corner. */
export function loopAt(node: number, [x, y]: Point, station: StationSize): Path {
  const [right, top] = [x + station.width / 2, y - station.height / 2];
  const rise = station.full ? 20 : 13;
  const points: Point[] = [
    [right - 8, top],
    [right - 8, top - rise],
    [right - 8 - rise, top - rise],
    [right - 8 - rise, top],
  ];
  return { from: node, to: node, points, ...(station.full && { label: [right + 11, top - 14] }) };
}
