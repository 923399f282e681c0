import type { ChainPanel } from '#framework';
import { clamp } from '#math/grid';
import { recentResults } from '#math/memo';
import { type Box, boundsOf, cornersOf, grown, type Point } from '../../shapes';
import { arrange } from './arrange';
import { LABEL_HEIGHT, labelRoom, NAME_SIZE, shortened, textWidth } from './lettering';
import { type Link, type Route, route } from './router';

/** The states move apart by these factors until every label fits. */
const SPREADS = [1, 1.25, 1.55, 1.9];
/** With more arrows than this, spreading would only make the picture too small to read. */
const MAX_ARROWS_SPREAD = 80;

/** A figure's aspect ratio, and the widest picture that fits on a phone. */
const SCREEN_SHAPE = 2.4;
const PHONE_WIDTH = 404;

const USUAL_BOARD = { columns: 8, rows: 3 };

type Chain = Pick<ChainPanel, 'states' | 'transitions'>;

export interface Geometry {
  states: Box[];
  /** One for each transition. */
  routes: Route[];
  bounds: Box;
  /** The distance from one column of the grid to the next, and from one row to the next. */
  step: Point;
}

/** All that the geometry depends on. */
interface Plan {
  cells: Point[];
  size: Pick<Box, 'width' | 'height'>;
  links: Link[];
  /** The minimum step. If it is given, every cell of the grid is large enough for a state. */
  step?: Point;
}

const recentCells = recentResults<Point[]>(8);
const recentGeometries = recentResults<Geometry>(8);

/** Each state's cell of the grid. The given coordinates are used if every state has distinct ones. */
export function cellsOf({ states, transitions }: Chain, board = USUAL_BOARD): Point[] {
  const given = states.flatMap(({ x, y }): Point[] => (x === undefined || y === undefined ? [] : [[x, y]]));
  if (new Set(given.map(String)).size === states.length) return given;
  const key = `${board.columns} ${board.rows} ${states.length} ${transitions.map(({ from, to }) => `${from}>${to}`)}`;
  return recentCells(key, () => arrange(states.length, transitions, board));
}

function stateSize(states: Chain['states']): Plan['size'] {
  const height = states.some(({ probability }) => probability !== null) ? 50 : 38;
  const widest = Math.max(...states.map(({ label }) => textWidth(shortened(label), NAME_SIZE)));
  return { width: Math.max(height, Math.ceil(widest) + 16), height };
}

/** The fewest cells between two columns, and between two states of one column. Rows may be staggered. */
function gapsOf(cells: Point[]): Point {
  const least = (gap: (a: Point, b: Point) => number): number =>
    Math.min(...cells.flatMap((a) => cells.map((b) => gap(a, b)).filter((size) => size > 0)));
  const [across, down] = [least((a, b) => a[0] - b[0]), least((a, b) => (a[0] === b[0] ? a[1] - b[1] : 0))];
  return [across < Infinity ? across : 1, down < Infinity ? down : 1];
}

function stepOf({ cells, size, links, step }: Plan, spread: number): Point {
  const room = Math.max(0, ...links.map((link) => link.room));
  const gaps = step ? [1, 1] : gapsOf(cells);
  const across = (spread * (size.width + Math.max(room + 32, 52))) / gaps[0];
  const down = (spread * (size.height + (room ? 54 : 46))) / gaps[1];
  if (step) return [Math.max(across, step[0]), Math.max(down, step[1])];
  // A tall picture is widened to use a wide screen, but not so far that it stops fitting a phone.
  const grid = boundsOf(cells);
  const [width, height] = [grid.width * across, grid.height * down + size.height];
  const widest = width + size.width <= PHONE_WIDTH ? PHONE_WIDTH - size.width : Infinity;
  return [across * clamp(Math.min(SCREEN_SHAPE * height, widest) / (width || 1), 1, 1.5), down];
}

function maySpread({ step, links }: Plan): boolean {
  return !step && links.length <= MAX_ARROWS_SPREAD;
}

function spreadOut(plan: Plan, spread: number): Geometry {
  const { cells, size, links } = plan;
  const step = stepOf(plan, spread);
  const states = cells.map(([x, y]) => ({ x: x * step[0], y: y * step[1], ...size }));
  // In a small picture, spreading the states reads better than rerouting an arrow far to fit its label.
  const modest = spread < 1.5 && cells.length <= 10 && maySpread(plan);
  const routes = route(states, links, modest ? 8 : Infinity);
  const labels = routes.flatMap(({ points, label = points[points.length >> 1] }, i) =>
    cornersOf({ x: label[0], y: label[1], width: links[i].room, height: LABEL_HEIGHT }),
  );
  const all = [...states.flatMap(cornersOf), ...labels, ...routes.flatMap(({ points }) => points)];
  return { states, routes, step, bounds: grown(boundsOf(all), 8) };
}

function bestSpread(plan: Plan): Geometry {
  const unplaced = ({ routes }: Geometry): number =>
    routes.filter(({ label }, i) => plan.links[i].room && !label).length;
  let best = spreadOut(plan, 1);
  if (!maySpread(plan)) return best;
  for (const spread of SPREADS.slice(1)) {
    if (unplaced(best) === 0) break;
    const wider = spreadOut(plan, spread);
    if (unplaced(wider) < unplaced(best)) best = wider;
  }
  return best;
}

/** Where a chain's states, arrows and labels go. With a `step`, the states stay put as arrows come and go. */
export function geometryOf(chain: Chain, step?: Point): Geometry {
  const links = chain.transitions.map(({ from, to, label }) => ({ from, to, room: labelRoom(label) }));
  const plan = { cells: cellsOf(chain), size: stateSize(chain.states), links, step };
  return recentGeometries(JSON.stringify(plan), () => bestSpread(plan));
}
