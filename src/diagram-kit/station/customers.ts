import type { MeasureValue } from '#framework';
import { MAX_JOBS_LISTED, type Occupancy, type StationSnapshot } from '#simulation/station/snapshot';
import { type PlacedJob, type Point, placeX } from '..';
import { FORK, MIDDLE, serverPoint } from './Servers';

/** The same colours as in the chart of lost customers. */
export const EXIT_TONES = { finished: 0, blocked: 2, abandoned: 3, balked: 4 };

export type Exit = keyof typeof EXIT_TONES;

/** The mean number present, rounded to whole customers: what the still picture shows. */
export function typicalOccupancy(meanJobs: MeasureValue | undefined, servers: number): Occupancy<{ id: number }> {
  if (typeof meanJobs !== 'number') return { busy: 0, waiting: 0, serving: [], queue: [] };
  const busy = Math.min(Math.round(meanJobs), servers);
  const waiting = Math.round(meanJobs) - busy;
  return {
    busy,
    waiting,
    serving: Array.from({ length: Math.min(busy, MAX_JOBS_LISTED) }, (_, server) => ({ server, id: server })),
    queue: Array.from({ length: Math.min(waiting, MAX_JOBS_LISTED) }, (_, place) => ({ id: busy + place })),
  };
}

/** The last job to leave by each exit, if it left after `since`. */
export function justLeft({ exits }: StationSnapshot, since: number, points: Record<Exit, Point>): PlacedJob[] {
  return (Object.keys(points) as Exit[]).flatMap((exit) => {
    const { count, id, time } = exits[exit];
    if (count === 0 || time < since) return [];
    return [{ id, point: points[exit], tone: EXIT_TONES[exit] }];
  });
}

/** The jobs at the servers, and the first `places` of those in the queue. */
export function jobsAtStation(
  { serving, queue }: Occupancy<{ id: number }>,
  servers: number,
  places: number,
): PlacedJob[] {
  return [
    ...serving
      .filter(({ server }) => server < servers)
      .map(({ server, id }) => ({ id, point: serverPoint(servers, server) })),
    ...queue.slice(0, places).map(({ id }, place): PlacedJob => ({ id, point: [placeX(FORK, place), MIDDLE] })),
  ];
}
