import type { Preset } from '../../../framework';
import type { OpenParams } from './parameters';

/** Times are in seconds. A request goes back and forth between the application and its data before it leaves. */
export const WEB_SERVICE: OpenParams = {
  traffic: 1,
  stations: [
    { name: 'Web', type: 'ps', servers: 2 },
    { name: 'Application', type: 'ps', servers: 4, slots: 10 },
    { name: 'Database', type: 'fcfs', servers: 2 },
    { name: 'Payment', type: 'delay', servers: 1 },
  ],
  classes: [
    {
      name: 'Browse',
      arrivals: [40, 0, 0, 0],
      serviceTimes: [0.015, 0.02, 0.025, 0],
      routing: [
        [0, 0.8, 0, 0],
        [0, 0, 0.5, 0],
        [0, 1, 0, 0],
        [0, 0, 0, 0],
      ],
    },
    {
      name: 'Checkout',
      arrivals: [8, 0, 0, 0],
      serviceTimes: [0.02, 0.035, 0.025, 0.3],
      routing: [
        [0, 1, 0, 0],
        [0, 0, 0.75, 0.25],
        [0, 1, 0, 0],
        [0, 0, 0, 0],
      ],
    },
  ],
};

const HOURS_A_SERVICE = [1 / 120, 1 / 10, 1 / 3];

/** The example of §3, with the service rates, servers and routing that reproduce its printed results. */
export const PAPER_EXAMPLE: OpenParams = {
  traffic: 1,
  stations: [
    { name: 'Node 1', type: 'fcfs', servers: 1 },
    { name: 'Node 2', type: 'fcfs', servers: 3 },
    { name: 'Node 3', type: 'fcfs', servers: 7 },
  ],
  classes: [
    {
      name: 'Type 1',
      arrivals: [19.25, 0, 0],
      serviceTimes: HOURS_A_SERVICE,
      routing: [
        [0, 1, 0],
        [0, 0, 0.02],
        [0, 0, 0],
      ],
    },
    {
      name: 'Type 2',
      arrivals: [15.75, 0, 0],
      serviceTimes: HOURS_A_SERVICE,
      routing: [
        [0, 0, 1],
        [0, 0, 0],
        [0, 0.01, 0],
      ],
    },
  ],
};

export const presets: Preset<OpenParams>[] = [
  { label: 'Three-tier web service', params: WEB_SERVICE },
  { label: 'Example of §3', params: PAPER_EXAMPLE },
  {
    label: 'One station, to build on',
    params: {
      traffic: 1,
      stations: [{ name: 'Station 1', type: 'fcfs', servers: 1 }],
      classes: [{ name: 'Class 1', arrivals: [5], serviceTimes: [0.1], routing: [[0]] }],
    },
  },
];
