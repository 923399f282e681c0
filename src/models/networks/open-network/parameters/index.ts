import { count, LARGEST, type Parameter, ratio } from '../../../../framework';
import type { Route } from '../../shared/routing';
import {
  type Matrix,
  MOST_CLASSES,
  MOST_STATIONS,
  routingGrid,
  type Station,
  serviceTimes,
  stationFields,
} from '../../shared/stations';
import { WEB_SERVICE } from '../presets';

export type OpenClass = { name: string; arrivals: number[]; serviceTimes: number[]; routing: Matrix };

export type OpenParams = { traffic: number; stations: (Station & { slots?: number })[]; classes: OpenClass[] };

export const parameters: Record<keyof OpenParams, Parameter> = {
  traffic: ratio({
    label: 'Traffic factor',
    symbol: 'f',
    help: 'Multiplies every arrival rate, to load the whole network at once.',
    default: 1,
    slider: { min: 0, max: 2 },
  }),
  stations: {
    kind: 'list',
    label: 'Stations',
    item: 'Station',
    limit: MOST_STATIONS,
    fields: {
      ...stationFields,
      slots: count({
        label: 'Memory slots',
        symbol: 'S',
        help: 'Each service uses one slot, and the stock is refilled at once when the last goes.',
        optional: true,
        default: 10,
        slider: { min: 1, max: 50 },
      }),
    },
    default: WEB_SERVICE.stations,
  },
  classes: {
    kind: 'list',
    label: 'Classes',
    item: 'Class',
    limit: MOST_CLASSES,
    fields: {
      name: { kind: 'text', label: 'Name', default: 'Class' },
      arrivals: {
        kind: 'vector',
        label: 'Arrival rates',
        symbol: 'γ',
        help: 'The Poisson rate from outside into each station.',
        along: 'stations',
        entry: { min: 0, max: LARGEST, dimension: 'rate', slider: { min: 0, max: 100 } },
        default: 0,
      },
      serviceTimes,
      routing: routingGrid('The chance of going from the row’s station to the column’s. The rest of a row leaves.'),
    },
    default: WEB_SERVICE.classes,
  },
};

export function routesOf({ traffic, classes }: OpenParams): Required<Route>[] {
  return classes.map(({ arrivals, routing }) => ({ routing, arrivals: arrivals.map((rate) => rate * traffic) }));
}
