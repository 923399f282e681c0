import { brief } from '#framework';
import { listed } from '#text/with-commas';
import { blocks, capacityOf, limitedStations, supplyOf } from '../parameters/capacity';
import { routesOf, runningClasses, visitedBy } from '../parameters/classes';
import { type NetworkParams, namesOf, serviceOf } from '../parameters/network';

type Leads = (from: number, to: number) => boolean;

interface Loop {
  stations: number[];
  capacity: number;
}

/** The loop of two or more of these stations that has the least total capacity, by Dijkstra's search from each. */
function smallestLoop(params: NetworkParams, stations: number[], leads: Leads): Loop | undefined {
  let smallest: Loop | undefined;
  const extended = (path: Loop, i: number): Loop => ({
    stations: [...path.stations, i],
    capacity: path.capacity + capacityOf(params.stations[i]),
  });
  for (const first of stations) {
    const paths = [extended({ stations: [], capacity: 0 }, first)];
    const seen = new Set([first]);
    for (let path = paths.pop(); path; path = paths.sort((a, b) => b.capacity - a.capacity).pop()) {
      const last = path.stations[path.stations.length - 1];
      if (last !== first && leads(last, first) && path.capacity < (smallest?.capacity ?? Infinity)) smallest = path;
      // The weights are on the stations, not the edges, so the first path to reach a station is the lightest.
      for (const next of stations.filter((i) => i > first && !seen.has(i) && leads(last, i))) {
        seen.add(next);
        paths.push(extended(path, next));
      }
    }
  }
  return smallest;
}

export function deadlockAmong(params: NetworkParams, stations: number[]): string {
  const names = stations.map((i) => namesOf(params).stations[i]);
  return `The network can deadlock: ${listed(names)} can all be full, with every server blocked by another of these stations.`;
}

/**
 * Names a deadlock that can be reached: a loop of blocking stations that the jobs can fill (Kundu and Akyildiz).
 * With one class and random service there is no other. The simulator stops at any that this misses.
 */
export function deadlock(params: NetworkParams): string | null {
  const limited = limitedStations(params);
  if (limited.length < 2) return null;
  const routes = routesOf(params);
  const running = runningClasses(params);
  const leadsOf = params.classes.map((jobClass, k): Leads => {
    const random = new Set(
      visitedBy(jobClass).filter((i) => jobClass.serviceTimes[i] * serviceOf(jobClass, i).scv > 0),
    );
    return (from, to) => random.has(from) && routes[k].routing[from][to] > 0 && blocks(params.stations[to], jobClass);
  });
  for (const k of running) {
    const loop = smallestLoop(params, limited, leadsOf[k]);
    if (!loop) continue;
    const { stations, capacity } = loop;
    const circling = running.filter((l) =>
      stations.every((i, n) => leadsOf[l](i, stations[(n + 1) % stations.length])),
    );
    const supply = supplyOf(params, circling);
    if (supply < capacity) continue;
    const cure = Number.isFinite(supply)
      ? `Their total capacity is ${brief(capacity)}. Raise it to ${brief(supply + 1)}, or keep to ${brief(capacity - 1)} jobs.`
      : 'Let one of them lose jobs when it is full, or give it unlimited capacity.';
    return `${deadlockAmong(params, stations)} ${cure}`;
  }
  return null;
}
