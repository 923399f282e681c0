import { count, LARGEST, type Parameter, ratio } from '../../../framework';
import { type Route, routingOfVisits } from '../shared/routing';
import {
  type Matrix,
  MOST_CLASSES,
  MOST_STATIONS,
  routingGrid,
  type Station,
  serviceTimes,
  stationFields,
} from '../shared/stations';
import { INTERACTIVE } from './presets';

export const MOST_JOBS = 10_000_000;

export type Method = 'convolution' | 'mva' | 'approximate';

export type ClosedClass = {
  name: string;
  population: number;
  serviceTimes: number[];
  memory: number;
  /** A class has either visits or routing. */
  visits?: number[];
  routing?: Matrix;
};

export type ClosedParams = { stations: Station[]; classes: ClosedClass[]; memory?: number; method: Method };

export const parameters: Record<keyof ClosedParams, Parameter> = {
  stations: {
    kind: 'list',
    label: 'Stations',
    item: 'Station',
    limit: MOST_STATIONS,
    fields: stationFields,
    default: INTERACTIVE.stations,
  },
  classes: {
    kind: 'list',
    label: 'Classes',
    item: 'Class',
    limit: MOST_CLASSES,
    oneOf: ['visits', 'routing'],
    fields: {
      name: { kind: 'text', label: 'Name', default: 'Class' },
      population: count({
        label: 'Population',
        symbol: 'N',
        help: 'The number of jobs of this class, which circulate for ever.',
        min: 0,
        limit: MOST_JOBS,
        default: 1,
        slider: { min: 0, max: 100 },
      }),
      serviceTimes,
      visits: {
        kind: 'vector',
        label: 'Visits',
        symbol: 'v',
        help: 'The mean number of visits to each station in one cycle.',
        optional: true,
        along: 'stations',
        entry: { min: 0, max: LARGEST, slider: { min: 0, max: 30 } },
        default: 1,
      },
      routing: {
        ...routingGrid('The chance of going from the row’s station to the column’s. A cycle starts at the first.'),
        optional: true,
      },
      memory: ratio({
        label: 'Memory a job',
        symbol: 'm',
        help: 'The units of memory that each job of this class holds.',
        default: 1,
        slider: { min: 0, max: 10 },
      }),
    },
    default: INTERACTIVE.classes,
  },
  memory: ratio({
    label: 'Memory size',
    symbol: 'S',
    help: 'All the jobs together must fit in this many units.',
    optional: true,
    default: 40,
    slider: { min: 1, max: 100 },
  }),
  method: {
    kind: 'choice',
    label: 'Method',
    help: 'The two exact methods agree. The approximate one takes populations too large for them.',
    choices: {
      convolution: 'Convolution (exact)',
      mva: 'Mean value analysis (exact)',
      approximate: 'Bard–Schweitzer (approximate)',
    },
    default: 'convolution',
  },
};

export function routingOf({ visits = [], routing }: ClosedClass): Matrix {
  return routing ?? routingOfVisits(visits);
}

export function routesOf({ classes }: ClosedParams): Route[] {
  return classes.map((jobClass) => ({ routing: routingOf(jobClass) }));
}

export function mixOf({ classes }: ClosedParams): number[] {
  return classes.map(({ population }) => population);
}

export function withMix(params: ClosedParams, mix: number[]): ClosedParams {
  return { ...params, classes: params.classes.map((jobClass, k) => ({ ...jobClass, population: mix[k] })) };
}

export function memoryOf({ classes }: ClosedParams, mix: number[]): number {
  return classes.reduce((used, { memory }, k) => used + memory * mix[k], 0);
}

/** Forgives rounding: three jobs of 0.1 fit in 0.3. */
export function fits(used: number, memory: number): boolean {
  return used <= memory * (1 + 1e-12);
}
