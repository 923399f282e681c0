import { arcs, GRAIN, loops, type Way } from './curves';
import { detours } from './detour';
import { LABEL_HEIGHT } from './lettering';
import { cellAt, cellsAlong, cellsIn, Occupancy } from './occupancy';
import { type Box, beyondRim, boundsOf, centreOf, distance, grown, overlap, type Point } from './shapes';

export const HEAD_LENGTH = 9;
const HEAD_POINTS = Math.ceil(HEAD_LENGTH / GRAIN) + 1;
/** What an arrow keeps from the states that it passes. */
const BERTH = 7;
/** For each point of an arrow that lies on another. Heads that meet hide which way the arrows go. */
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
  /** The label's centre, on the arrow and clear of all else. Missing where there is no such place. */
  label?: Point;
}

/** A way that has been traced. */
interface Course {
  points: Point[];
  cost: number;
}

class Router {
  readonly routes: Route[] = [];
  private readonly costs: number[] = [];
  private readonly lines = new Occupancy();
  private readonly labels = new Occupancy();
  /** Where the arrows along rows and columns would have their labels, as those have little room to move. */
  private readonly wishes = new Occupancy();
  private readonly states: Box[];
  private readonly links: Link[];

  constructor(states: Box[], links: Link[]) {
    this.states = states;
    this.links = links;
  }

  private ways(i: number): Way[] {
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
      if (this.wishes.taken(cell, i)) cost += COST.body;
      if (this.lines.taken(cell, i)) cost += k < 2 || k >= points.length - HEAD_POINTS ? COST.end : COST.body;
    }
    return cost;
  }

  /** The cheapest way that clears the states and the labels. */
  private best(i: number, ways: Way[], accept: (points: Point[]) => boolean = () => true): Course | undefined {
    const others = this.others(i);
    let best: { cost: number; course?: Course } = { cost: Infinity };
    for (const way of ways) {
      if (way.cost >= best.cost) break;
      const points = way.points();
      const near = grown(boundsOf(points), BERTH);
      const hits = (state: Box): boolean => overlap(near, state) && points.some((at) => beyondRim(state, at) < BERTH);
      if (others.some(hits)) continue;
      const cost = way.cost + this.crowding(i, points);
      if (cost < best.cost && accept(points)) best = { cost, course: { points, cost: way.cost } };
    }
    return best.course;
  }

  private labelBox(i: number, [x, y]: Point): Box {
    return { x, y, width: this.links[i].room, height: LABEL_HEIGHT };
  }

  /** The free place nearest the middle, and rather towards the tail, which says whose rate it is. */
  private spot(i: number, points: Point[]): Point | undefined {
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

  private lay(i: number, { points, cost }: Course): void {
    this.costs[i] = cost;
    this.routes[i] = { points };
    this.lines.hold(i, cellsAlong(points));
  }

  draw(i: number): void {
    const { from, to } = this.links[i];
    const ways = this.ways(i);
    const winding = (): Way[] => (from === to ? [] : detours(this.states[from], this.states[to], this.others(i)));
    this.lay(i, this.best(i, ways) ?? this.best(i, winding()) ?? { points: ways[0].points(), cost: 0 });
    const { points } = this.routes[i];
    const [a, b] = [this.states[from], this.states[to]];
    if (this.links[i].room && this.costs[i] === 0 && (a.x === b.x || a.y === b.y)) {
      this.wishes.hold(i, cellsIn(grown(this.labelBox(i, points[points.length >> 1]), 5)));
    }
  }

  /** Labels an arrow. Where its own way has no room, it may take another that costs up to `leeway` more. */
  label(i: number, leeway: number): void {
    if (!this.links[i].room || this.routes[i].label) return;
    const ways = this.ways(i).filter(({ cost }) => leeway > 0 && cost < this.costs[i] + leeway);
    const moved = this.best(i, ways, (points) => this.spot(i, points) !== undefined);
    if (moved) this.lay(i, moved);
    const label = this.spot(i, this.routes[i].points);
    this.routes[i].label = label;
    if (label) this.labels.hold(i, cellsIn(grown(this.labelBox(i, label), 2)));
  }
}

/** Draws the short arrows first, as they have the fewest ways to go, and the loops in the room that is left. */
export function route(states: Box[], links: Link[], leeway: number): Route[] {
  const lengths = links.map(({ from, to }) => distance(centreOf(states[from]), centreOf(states[to])) || 1e9);
  const order = [...links.keys()].sort((a, b) => lengths[a] - lengths[b]);
  const router = new Router(states, links);
  for (const i of order) router.draw(i);
  for (const allowed of [0, leeway]) for (const i of order) router.label(i, allowed);
  return router.routes;
}
