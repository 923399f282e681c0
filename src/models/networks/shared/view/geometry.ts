import type { Point } from '#diagram-kit';
import { sum } from '#math/grid';
import type { Link } from './graph';

export interface Size {
  width: number;
  height: number;
}

export interface StationSize extends Size {
  full: boolean;
}

/** A station drawn in full, and as a tile where room is short. */
export const CARD: StationSize = { width: 136, height: 100, full: true };
export const TILE: StationSize = { width: 78, height: 58, full: false };
export const NOTE_HEIGHT = 14;

/** With room at its foot for lines on lost and blocked jobs. */
export function withNotes(station: StationSize, lines: number): StationSize {
  return { ...station, height: station.height + lines * NOTE_HEIGHT };
}

/** Where jobs enter or leave. */
export const GATE: Size = { width: 32, height: 24 };

export interface Path extends Link {
  points: Point[];
  /** Where there is room for its flow. */
  label?: Point;
}

export interface Layout extends Size {
  /** By node. */
  centres: Map<number, Point>;
  paths: Path[];
  station: StationSize;
}

/** The point that lies this share of the way along a line. */
export function pointAlong(points: Point[], share: number): Point {
  const lengths = points.slice(1).map(([x, y], i) => Math.hypot(x - points[i][0], y - points[i][1]));
  let left = share * sum(lengths);
  for (const [i, length] of lengths.entries()) {
    if (left < length) {
      const [[x, y], [toX, toY]] = [points[i], points[i + 1]];
      return [x + ((toX - x) * left) / length, y + ((toY - y) * left) / length];
    }
    left -= length;
  }
  return points[points.length - 1];
}

/** A station's way back to itself, over its top right corner. */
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
