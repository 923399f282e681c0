import { linspace } from '#math/grid';
import { type Box, between, beyondRim, centreOf, distance, type Point, resampled } from '../../shapes';
import { LABEL_HEIGHT } from './lettering';

/** The greatest distance between successive points of an arrow. */
export const POINT_SPACING = 3;
/** The gap between an arrow's end and its state. */
const CLEARANCE = 1.5;

/** A possible shape for an arrow. Straighter ones cost less. */
export interface Candidate {
  cost: number;
  points(): Point[];
}

const SHARES = linspace(0, 1, 25);

function cubic(a: Point, b: Point, c: Point, d: Point): Point[] {
  return SHARES.map((t) => {
    const s = 1 - t;
    const along = (i: number): number => s * s * (s * a[i] + 3 * t * b[i]) + t * t * (3 * s * c[i] + t * d[i]);
    return [along(0), along(1)];
  });
}

function fromRim(line: Point[], state: Box): Point[] {
  const first = line.findIndex((point) => beyondRim(state, point) >= CLEARANCE);
  if (first <= 0) return line;
  const [inside, outside] = [beyondRim(state, line[first - 1]), beyondRim(state, line[first])];
  return [between(line[first - 1], line[first], (CLEARANCE - inside) / (outside - inside)), ...line.slice(first)];
}

/** The part of a line from centre to centre that runs from rim to rim. */
export function rimToRim(line: Point[], from: Box, to: Box): Point[] {
  return resampled(fromRim(fromRim(resampled(line, 2 * POINT_SPACING), from).reverse(), to).reverse(), POINT_SPACING);
}

/** How far two opposite arrows must bow for each one's label to clear the other arrow, and the other label. */
function passingBow([across, down]: number[], room: number): number {
  if (!room) return 11;
  const pastLabel = Math.min(room / across, LABEL_HEIGHT / down) / 2;
  return Math.max(pastLabel, (across * room + down * LABEL_HEIGHT) / 4) + 5;
}

/** Arcs from one state to another, cheapest first. If there is an arrow back, both bow to their left. */
export function arcs(from: Box, to: Box, room: number, paired: boolean): Candidate[] {
  const [a, b] = [centreOf(from), centreOf(to)];
  const length = distance(a, b);
  const left = [(b[1] - a[1]) / length, (a[0] - b[0]) / length];
  const aside = (share: number, bow: number): Point => {
    const [x, y] = between(a, b, share);
    // A cubic reaches three quarters of the way to its control points.
    return [x + (left[0] * bow) / 0.75, y + (left[1] * bow) / 0.75];
  };
  const arc = (cost: number, first: number, second: number, shoulder = 0.3): Candidate => ({
    cost,
    points: () => rimToRim(cubic(a, aside(shoulder, first), aside(1 - shoulder, second), b), from, to),
  });
  const usual = paired ? passingBow(left.map(Math.abs), room) : 0;
  const bows = [0, 12, 24, 38, 52, 68, 86, 108, 134].filter((bow) => bow < 0.55 * length);
  return [
    ...bows.flatMap((bow) =>
      (bow ? [1, -1] : [1]).flatMap((side) => {
        const [height, cost] = [usual + side * bow, bow / 5 + (side > 0 ? 0 : paired ? 6 : 0.5)];
        return [arc(cost, height, height), ...(bow > 30 ? [arc(cost + 3, height, height, 0.1)] : [])];
      }),
    ),
    ...[-110, -60, 60, 110].flatMap((bow) => [arc(22, bow, -bow), arc(20, bow, 0), arc(20, 0, bow)]),
  ].sort((one, other) => one.cost - other.cost);
}

/** Clockwise from the top, in eighths of a turn: above and below first, then the sides and the corners. */
const LOOP_SIDES = [0, 4, 6, 2, 7, 1, 5, 3, 0.5, 7.5, 3.5, 4.5, 1.5, 2.5, 5.5, 6.5];

export function loops(state: Box, room: number): Candidate[] {
  return LOOP_SIDES.map((side, rank) => {
    const angle = (side * Math.PI) / 4;
    const across = Math.sin(angle);
    const hub: Point = [state.x + (Math.round(across) * (state.width - state.height)) / 2, state.y];
    const reach = 1.6 * (state.height / 2 + (room ? 37 : 28) + (Math.abs(across) * room) / 4);
    const out = (turn: number): Point => [
      hub[0] + reach * Math.sin(angle + turn),
      hub[1] - reach * Math.cos(angle + turn),
    ];
    return { cost: rank / 2, points: () => rimToRim(cubic(hub, out(-0.62), out(0.62), hub), state, state) };
  });
}
