import { type Box, beyondRim, boundsOf, centreOf, distance, grown, overlap, type Point } from '../../shapes';
import { arcs, type Candidate, loops, POINT_SPACING } from './curves';
import { detours } from './detour';
import { LABEL_HEIGHT } from './lettering';
import { cellAt, cellsAlong, cellsIn, Occupancy } from './occupancy';

export const HEAD_LENGTH = 9;
const HEAD_POINTS = Math.ceil(HEAD_LENGTH / POINT_SPACING) + 1;
/** The minimum distance from an arrow to the states that it passes. */
const MIN_DISTANCE = 7;
/** The penalty for each point that overlaps another arrow. At the ends, overlap also hides the direction. */
const COST = { body: 0.8, end: 4 };

export interface Link {
  from: number;
  to: number;
  /** The width of its label; 0 if it has none. */
  room: number;
}

export interface Route {
  /** From tail to tip. */
  points: Point[];
  /** The label's centre. Undefined if the label would overlap something everywhere on the arrow. */
  label?: Point;
}

/** A candidate whose points have been computed. */
interface Traced {
  points: Point[];
  cost: number;
}

class Router {
  readonly routes: Route[] = [];
  private readonly costs: number[] = [];
  private readonly lines = new Occupancy();
  private readonly labels = new Occupancy();
  /** Space reserved for the labels of horizontal and vertical arrows, which have few other positions. */
  private readonly reserved = new Occupancy();
  private readonly states: Box[];
  private readonly links: Link[];

  constructor(states: Box[], links: Link[]) {
    this.states = states;
    this.links = links;
  }

  private candidates(i: number): Candidate[] {
    const { from, to, room } = this.links[i];
    if (from === to) return loops(this.states[from], room);
    const back = this.links.find((link) => link.from === to && link.to === from);
    return arcs(this.states[from], this.states[to], Math.max(room, back?.room ?? 0), back !== undefined);
  }

  private others(i: number): Box[] {
    return this.states.filter((_, state) => state !== this.links[i].from && state !== this.links[i].to);
  }

  private crowding(i: number, points: Point[]): number {
    let cost = 0;
    for (const [k, point] of points.entries()) {
      const cell = cellAt(point);
      if (this.labels.taken(cell, i)) return Infinity;
      if (this.reserved.taken(cell, i)) cost += COST.body;
      if (this.lines.taken(cell, i)) cost += k < 2 || k >= points.length - HEAD_POINTS ? COST.end : COST.body;
    }
    return cost;
  }

  /** The cheapest candidate that avoids the states and the labels. */
  private best(
    i: number,
    candidates: Candidate[],
    accept: (points: Point[]) => boolean = () => true,
  ): Traced | undefined {
    const others = this.others(i);
    let best: { cost: number; traced?: Traced } = { cost: Infinity };
    for (const candidate of candidates) {
      if (candidate.cost >= best.cost) break;
      const points = candidate.points();
      const near = grown(boundsOf(points), MIN_DISTANCE);
      const hits = (state: Box): boolean =>
        overlap(near, state) && points.some((at) => beyondRim(state, at) < MIN_DISTANCE);
      if (others.some(hits)) continue;
      const cost = candidate.cost + this.crowding(i, points);
      if (cost < best.cost && accept(points)) best = { cost, traced: { points, cost: candidate.cost } };
    }
    return best.traced;
  }

  private labelBox(i: number, [x, y]: Point): Box {
    return { x, y, width: this.links[i].room, height: LABEL_HEIGHT };
  }

  /** The free position for a label that is nearest the arrow's middle. A tie goes to the one nearer the tail. */
  private labelPosition(i: number, points: Point[]): Point | undefined {
    const middle = (points.length - 1) / 2 - 0.1;
    const ends = [points[0], ...points.slice(-HEAD_POINTS)].map(([x, y]) => ({ x, y, width: 6, height: 6 }));
    const order = [...points.keys()].sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
    return order
      .map((k) => points[k])
      .find((point) => {
        const box = this.labelBox(i, point);
        if (ends.some((end) => overlap(box, end)) || this.states.some((state) => overlap(box, state))) return false;
        return !cellsIn(box).some((cell) => this.lines.taken(cell, i) || this.labels.taken(cell, i));
      });
  }

  private lay(i: number, { points, cost }: Traced): void {
    this.costs[i] = cost;
    this.routes[i] = { points };
    this.lines.hold(i, cellsAlong(points));
  }

  draw(i: number): void {
    const { from, to } = this.links[i];
    const candidates = this.candidates(i);
    const winding = (): Candidate[] => (from === to ? [] : detours(this.states[from], this.states[to], this.others(i)));
    this.lay(i, this.best(i, candidates) ?? this.best(i, winding()) ?? { points: candidates[0].points(), cost: 0 });
    const { points } = this.routes[i];
    const [a, b] = [this.states[from], this.states[to]];
    if (this.links[i].room && this.costs[i] === 0 && (a.x === b.x || a.y === b.y)) {
      this.reserved.hold(i, cellsIn(grown(this.labelBox(i, points[points.length >> 1]), 5)));
    }
  }

  /** Places an arrow's label. To fit it, the arrow may change to a candidate that costs up to `leeway` more. */
  label(i: number, leeway: number): void {
    if (!this.links[i].room || this.routes[i].label) return;
    const candidates = this.candidates(i).filter(({ cost }) => leeway > 0 && cost < this.costs[i] + leeway);
    const moved = this.best(i, candidates, (points) => this.labelPosition(i, points) !== undefined);
    if (moved) this.lay(i, moved);
    const label = this.labelPosition(i, this.routes[i].points);
    this.routes[i].label = label;
    if (label) this.labels.hold(i, cellsIn(grown(this.labelBox(i, label), 2)));
  }
}

/** Routes the short arrows first, because they have the fewest candidates, and the self-loops last. */
export function route(states: Box[], links: Link[], leeway: number): Route[] {
  const lengths = links.map(({ from, to }) => distance(centreOf(states[from]), centreOf(states[to])) || 1e9);
  const order = [...links.keys()].sort((a, b) => lengths[a] - lengths[b]);
  const router = new Router(states, links);
  for (const i of order) router.draw(i);
  for (const allowed of [0, leeway]) for (const i of order) router.label(i, allowed);
  return router.routes;
}
