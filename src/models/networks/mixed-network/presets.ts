import type { Preset } from '#framework';
import { type MixedParams, ORDERS_AND_CLERKS } from './parameters';

/** Times are in seconds. The batch jobs never think, so they take whatever the queries leave. */
export const QUERIES_AND_BATCH: typeof ORDERS_AND_CLERKS = {
  traffic: 1,
  stations: [
    { name: 'CPU', type: 'ps', servers: 1 },
    { name: 'Disk', type: 'ps', servers: 1 },
  ],
  classes: [
    { name: 'Queries', arrivalRate: 4, serviceTimes: [0.1, 0.05], visits: [1, 1], memory: 1 },
    { name: 'Batch', population: 2, serviceTimes: [2, 1.5], visits: [1, 1], memory: 1 },
  ],
};

export const presets: Preset<MixedParams>[] = [
  { label: 'Web orders and clerks', params: ORDERS_AND_CLERKS },
  { label: 'Queries and batch jobs', params: QUERIES_AND_BATCH },
  {
    label: 'A load-dependent disk',
    params: {
      ...ORDERS_AND_CLERKS,
      stations: ORDERS_AND_CLERKS.stations.with(2, {
        name: 'Disk',
        type: 'fcfs',
        servers: 1,
        speeds: [1, 1.2, 1.35, 1.45, 1.5],
      }),
    },
  },
];
