import type { ReactElement } from 'react';
import type { MeasureValues } from '#framework';
import { type Exit, SHOWN, type StationSnapshot } from '#simulation/station/station';
import { Job, type Point, placeX } from '..';
import { FORK, MIDDLE, serverPoint } from './Servers';

/** As in the chart of lost customers. */
export const EXIT_TONES: Record<Exit, number> = { served: 0, blocked: 2, abandoned: 3 };

interface Customer {
  ticket: number;
  point: Point;
  tone?: number;
}

type Occupancy = Omit<StationSnapshot, 'exits'>;

/** The means, rounded to whole customers: what the still picture shows. */
export function typicalOccupancy({ meanJobs, meanQueue }: MeasureValues, servers: number): Occupancy {
  if (typeof meanJobs !== 'number' || typeof meanQueue !== 'number')
    return { busy: 0, waiting: 0, serving: [], line: [] };
  const busy = Math.min(Math.round(meanJobs), servers);
  const waiting = Math.round(meanJobs) - busy;
  return {
    busy,
    waiting,
    serving: Array.from({ length: Math.min(busy, SHOWN) }, (_, server) => ({ server, ticket: server })),
    line: Array.from({ length: Math.min(waiting, SHOWN) }, (_, place) => busy + place),
  };
}

/** The last to take each way out, if that was after `since`. One without a ticket gets a key of its own. */
export function justLeft({ exits }: StationSnapshot, since: number, points: Record<Exit, Point>): Customer[] {
  return (Object.keys(exits) as Exit[]).flatMap((exit, i) => {
    const { count, ticket, time } = exits[exit];
    if (count === 0 || time < since) return [];
    return [{ ticket: ticket < 0 ? -1 - i : ticket, point: points[exit], tone: EXIT_TONES[exit] }];
  });
}

interface CustomersProps {
  occupancy: Occupancy;
  servers: number;
  places: number;
  leaving: Customer[];
}

export function Customers({ occupancy: { serving, line }, servers, places, leaving }: CustomersProps): ReactElement {
  const customers: Customer[] = [
    ...serving
      .filter(({ server }) => server < servers)
      .map(({ server, ticket }) => ({ ticket, point: serverPoint(servers, server) })),
    ...line.slice(0, places).map((ticket, place): Customer => ({ ticket, point: [placeX(FORK, place), MIDDLE] })),
    ...leaving,
  ];
  // In ticket order, so that nobody changes place in the document, which would cut a glide short.
  customers.sort((a, b) => a.ticket - b.ticket);
  return (
    <g>
      {customers.map(({ ticket, point: [x, y], tone }) => (
        <Job key={ticket} x={x} y={y} tone={tone} />
      ))}
    </g>
  );
}
