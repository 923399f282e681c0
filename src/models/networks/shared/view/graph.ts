import type { Matrix } from '../parameters/network';
import { positive, reachedFrom } from '../parameters/reach';
import { exitShare, type Route, rowTotal } from '../parameters/routing';

/** Nodes are stations by index, and these two. */
export const SOURCE = -1;
export const SINK = -2;

export interface Link {
  from: number;
  to: number;
}

/** The share of class k's jobs at `from` that go to `to`. */
function shareOf({ routing, arrivals = [] }: Route, { from, to }: Link): number {
  if (from === SOURCE) return arrivals[to] > 0 ? arrivals[to] / rowTotal(arrivals) : 0;
  return to === SINK ? exitShare(routing[from]) : routing[from][to];
}

/** The jobs of all classes that take a link in a unit of time, given each class's flow through each station. */
export function flowOf(routes: Route[], rates: Matrix, link: Link): number {
  const leaving = (route: Route, k: number): number =>
    link.from === SOURCE ? rowTotal(route.arrivals ?? []) : rates[k][link.from];
  return rowTotal(routes.map((route, k) => leaving(route, k) * shareOf(route, link)));
}

export interface Graph {
  nodes: number[];
  /** Between different nodes. */
  links: Link[];
  /** The stations that jobs come straight back to. */
  loops: number[];
  /** How many links are not drawn. */
  omitted: number;
}

const LEAST_LINKS_KEPT = 18;

/** The paths that some class takes. Of a dense network, only each node's likeliest ways in and out. */
export function graphOf(routes: Route[]): Graph {
  const stations = [...routes[0].routing.keys()];
  const isOpen = routes[0].arrivals !== undefined;
  const nodes = isOpen ? [SOURCE, ...stations, SINK] : stations;
  const reached = routes.map(
    ({ routing, arrivals }) => new Set(arrivals ? reachedFrom(routing, positive(arrivals)) : stations),
  );
  const taken: (Link & { share: number })[] = [];
  for (const from of nodes.filter((node) => node !== SINK)) {
    for (const to of from === SOURCE ? stations : nodes.filter((node) => node !== SOURCE)) {
      const shares = routes.map((route, k) =>
        from === SOURCE || reached[k].has(from) ? shareOf(route, { from, to }) : 0,
      );
      const share = Math.max(...shares);
      if (share > 0) taken.push({ from, to, share });
    }
  }
  const between = taken.filter(({ from, to }) => from !== to);
  const likeliest = between.toSorted((a, b) => b.share - a.share);
  const kept = new Set(
    nodes.flatMap((node) => [likeliest.find(({ from }) => from === node), likeliest.find(({ to }) => to === node)]),
  );
  kept.delete(undefined);
  for (const link of likeliest) if (kept.size < Math.max(LEAST_LINKS_KEPT, 2 * nodes.length)) kept.add(link);
  return {
    nodes,
    links: between.filter((link) => kept.has(link)).map(({ from, to }) => ({ from, to })),
    loops: taken.filter(({ from, to }) => from === to).map(({ from }) => from),
    omitted: between.length - kept.size,
  };
}
