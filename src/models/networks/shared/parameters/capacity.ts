import { sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import { isOpen, visitorsOf } from './classes';
import type { JobClass, NetworkParams, Station } from './network';

export function hasFiniteCapacity({ stations }: NetworkParams): boolean {
  return stations.some(({ capacity }) => capacity !== undefined);
}

/** How many jobs these classes can bring together. */
export function supplyOf({ classes }: NetworkParams, chosen: number[]): number {
  return sum(chosen.map((k) => classes[k].population ?? Number.POSITIVE_INFINITY));
}

/** The stations that can be full when a job arrives. */
export function limitedStations(params: NetworkParams): number[] {
  if (!hasFiniteCapacity(params)) return [];
  const visitors = visitorsOf(params);
  return indicesWhere(params.stations, (station, i) => capacityOf(station) < supplyOf(params, visitors[i]));
}

export function capacityOf({ capacity = Number.POSITIVE_INFINITY }: Station): number {
  return capacity;
}

/** Whether a full station blocks a job from another station, rather than losing it. A closed class never loses. */
export function blocks(station: Station, jobClass: JobClass): boolean {
  return !isOpen(jobClass) || station.whenFull === 'block';
}
