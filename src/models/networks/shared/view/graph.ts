import { sum } from '#math/grid';
import { routeOf } from '../parameters/classes';
import type { Matrix, NetworkParams } from '../parameters/network';
import { positive, reachedFrom } from '../parameters/reach';
import { exitProbability, type Route } from '../parameters/routing';

/** Nodes are stations by index, and these two. */
export const SOURCE = -1;
export const SINK = -2;

export interface Link {
  from: number;
  to: number;
}

/** The probability that a class's job at `from` goes to `to`. */
export function probabilityOf({ routing, arrivals }: Route, { from, to }: Link): number {
  if (from === SOURCE) return arrivals && arrivals[to] > 0 ? arrivals[to] / sum(arrivals) : 0;
  if (to === SINK) return arrivals ? exitProbability(routing[from]) : 0;
  return routing[from][to];
}

/** The classes' routes. An arrival rate of 0 is taken as 1, so that dragging it to 0 keeps the arrows. */
export function shapesOf({ classes }: NetworkParams): Route[] {
  return classes.map((jobClass) => routeOf(jobClass.arrivalRate === 0 ? { ...jobClass, arrivalRate: 1 } : jobClass));
}

/** Whether a class uses a link. A link out of an unreachable station counts only in a `draft`, the editor's view. */
export function takenBy(route: Route, draft = false): (link: Link) => boolean {
  const { routing, arrivals } = route;
  const reached = new Set(arrivals ? reachedFrom(routing, positive(arrivals)) : routing.keys());
  return (link) =>
    probabilityOf(route, link) > 0 &&
    (link.from === SOURCE || reached.has(link.from) || (draft && sum(routing[link.from]) > 0));
}

/** The total rate of jobs along a link, given each class's throughput at each station. */
export function flowOf(routes: Route[], rates: Matrix, link: Link): number {
  const leaving = (route: Route, k: number): number =>
    link.from === SOURCE ? sum(route.arrivals ?? []) : rates[k][link.from];
  return sum(routes.map((route, k) => leaving(route, k) * probabilityOf(route, link)));
}

export interface Graph {
  nodes: number[];
  /** Between different nodes. */
  links: Link[];
  /** The stations that have a self-loop. */
  loops: number[];
  /** How many links are not drawn. */
  omitted: number;
}

const MIN_LINKS_KEPT = 18;
const MIN_LINKS_OF_A_DRAFT = 36;

/** The links that any class uses. A dense network keeps the likeliest, with at least one into and out of each node. */
export function graphOf(routes: Route[], draft = false): Graph {
  const stations = [...routes[0].routing.keys()];
  const isOpen = routes.some(({ arrivals }) => arrivals);
  const nodes = isOpen ? [SOURCE, ...stations, SINK] : stations;
  const takes = routes.map((route) => takenBy(route, draft));
  const taken: (Link & { probability: number })[] = [];
  for (const from of nodes.filter((node) => node !== SINK)) {
    for (const to of from === SOURCE ? stations : nodes.filter((node) => node !== SOURCE)) {
      const probabilities = routes.map((route, k) => (takes[k]({ from, to }) ? probabilityOf(route, { from, to }) : 0));
      const probability = Math.max(...probabilities);
      if (probability > 0) taken.push({ from, to, probability });
    }
  }
  const between = taken.filter(({ from, to }) => from !== to);
  const likeliest = between.toSorted((a, b) => b.probability - a.probability);
  const kept = new Set(
    nodes.flatMap((node) => [likeliest.find(({ from }) => from === node), likeliest.find(({ to }) => to === node)]),
  );
  kept.delete(undefined);
  const most = Math.max(draft ? MIN_LINKS_OF_A_DRAFT : MIN_LINKS_KEPT, 2 * nodes.length);
  for (const link of likeliest) if (kept.size < most) kept.add(link);
  return {
    nodes,
    links: between.filter((link) => kept.has(link)).map(({ from, to }) => ({ from, to })),
    loops: taken.filter(({ from, to }) => from === to).map(({ from }) => from),
    omitted: between.length - kept.size,
  };
}
