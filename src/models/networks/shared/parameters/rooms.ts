import { sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import { isOpen, visitorsOf } from './classes';
import type { JobClass, NetworkParams, Station } from './network';

export function hasRooms({ stations }: NetworkParams): boolean {
  return stations.some(({ capacity }) => capacity !== undefined);
}

/** How many jobs these classes can bring together. */
export function supplyOf({ classes }: NetworkParams, chosen: number[]): number {
  return sum(chosen.map((k) => classes[k].population ?? Number.POSITIVE_INFINITY));
}

/** The stations at which a job can find no place. */
export function limitedStations(params: NetworkParams): number[] {
  if (!hasRooms(params)) return [];
  const visitors = visitorsOf(params);
  return indicesWhere(params.stations, (station, i) => placesAt(station) < supplyOf(params, visitors[i]));
}

export function placesAt({ capacity = Number.POSITIVE_INFINITY }: Station): number {
  return capacity;
}

/** Whether a job from another station waits for a place here, or is lost. A closed class loses no job. */
export function blocks(station: Station, jobClass: JobClass): boolean {
  return !isOpen(jobClass) || station.whenFull === 'block';
}
