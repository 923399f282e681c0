import type { Preset } from '#framework';
import { type OpenParams, WEB_SERVICE } from './parameters';

const HOURS_A_SERVICE = [1 / 120, 1 / 10, 1 / 3];

/** The example of §3, with the routing that gives its flows, and round service rates of ours that give its queues. */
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

/** The same queues from single servers, which is what the paper says that it has. */
export const SINGLE_SERVERS: OpenParams = {
  traffic: 1,
  stations: PAPER_EXAMPLE.stations.map((station) => ({ ...station, servers: 1 })),
  classes: PAPER_EXAMPLE.classes.map((jobClass) => ({ ...jobClass, serviceTimes: [1 / 120, 1 / 26.582, 1 / 18.5158] })),
};

/** Times are in minutes. A part that is cut waits on its machine while the next one's buffer is full. */
const PRODUCTION_LINE: OpenParams = {
  traffic: 1,
  stations: [
    { name: 'Cutting', type: 'fcfs', servers: 1, capacity: 4 },
    { name: 'Drilling', type: 'fcfs', servers: 1, capacity: 2, whenFull: 'block' },
    { name: 'Painting', type: 'fcfs', servers: 2, capacity: 3, whenFull: 'block' },
  ],
  classes: [
    {
      name: 'Parts',
      arrivals: [0.4, 0, 0],
      serviceTimes: [1.5, 1.8, 3],
      routing: [
        [0, 1, 0],
        [0, 0, 1],
        [0, 0, 0],
      ],
    },
  ],
};

/** Times are in minutes. A tenth of the parts fail their inspection, and go back to be milled again. */
const VARIABLE_LINE: OpenParams = {
  traffic: 1,
  method: 'decomposition',
  stations: [
    { name: 'Cutting', type: 'fcfs', servers: 1 },
    { name: 'Milling', type: 'fcfs', servers: 2 },
    { name: 'Inspection', type: 'fcfs', servers: 1 },
  ],
  classes: [
    {
      name: 'Parts',
      arrivals: [0.4, 0, 0],
      arrivalScv: 0.5,
      serviceTimes: [2, 3.5, 1.5],
      serviceScvs: [2, 0.5, 0.25],
      routing: [
        [0, 1, 0],
        [0, 0, 1],
        [0, 0.1, 0],
      ],
    },
  ],
};

export const presets: Preset<OpenParams>[] = [
  { label: 'Three-tier web service', params: WEB_SERVICE },
  { label: 'Example of §3', params: PAPER_EXAMPLE },
  { label: 'Example of §3, single servers', params: SINGLE_SERVERS },
  { label: 'Production line with blocking', params: PRODUCTION_LINE },
  { label: 'General times in a production line', params: VARIABLE_LINE },
  {
    label: 'One station, to build on',
    params: {
      traffic: 1,
      stations: [{ name: 'Station 1', type: 'fcfs', servers: 1 }],
      classes: [{ name: 'Class 1', arrivals: [5], serviceTimes: [0.1], routing: [[0]] }],
    },
  },
];
