import { type Box, between, centreOf, cornersOf, distance, grown, type Point, resampled } from '../../shapes';
import { type Candidate, POINT_SPACING, rimToRim } from './curves';

/** The distances that a detour may keep from the states. There are several, so that two detours need not overlap. */
const MARGINS = [10, 16, 22];

/** Whether a segment enters a box, by the separating axis theorem. */
function enters(a: Point, b: Point, box: Box): boolean {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const [x, y] = [a[0] + b[0] - 2 * box.x, a[1] + b[1] - 2 * box.y];
  return (
    Math.abs(x) < box.width + Math.abs(dx) &&
    Math.abs(y) < box.height + Math.abs(dy) &&
    Math.abs(x * dy - y * dx) < box.width * Math.abs(dy) + box.height * Math.abs(dx)
  );
}

/** The shortest line round the obstacles, by A* over their corners. */
function shortestLine(start: Point, end: Point, obstacles: Box[]): Point[] {
  const open = [end, ...obstacles.flatMap((box) => cornersOf(grown(box, 0.5)))].map((point) => ({
    point,
    length: Infinity,
    line: [start, end],
  }));
  let reached = { point: start, length: 0, line: [start] };
  while (reached.point !== end) {
    const { point, length, line } = reached;
    for (const next of open) {
      const longer = length + distance(point, next.point);
      if (longer < next.length && !obstacles.some((box) => enters(point, next.point, box))) {
        Object.assign(next, { length: longer, line: [...line, next.point] });
      }
    }
    const hopes = open.map((next) => next.length + distance(next.point, end));
    [reached] = open.splice(hopes.indexOf(Math.min(...hopes)), 1);
  }
  return reached.line;
}

function smoothed(line: Point[]): Point[] {
  let points = resampled(line, 2 * POINT_SPACING);
  for (let pass = 0; pass < 6; pass++) {
    points = points.map((point, i, all) =>
      i === 0 || i === all.length - 1 ? point : between(point, between(all[i - 1], all[i + 1], 0.5), 0.5),
    );
  }
  return points;
}

/** Paths that wind between the other states, used when no arc avoids them. */
export function detours(from: Box, to: Box, others: Box[]): Candidate[] {
  return MARGINS.map((margin) => ({
    cost: 0,
    points() {
      const obstacles = others.map((state) => grown(state, margin));
      return rimToRim(smoothed(shortestLine(centreOf(from), centreOf(to), obstacles)), from, to);
    },
  }));
}
