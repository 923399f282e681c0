import type { Preset } from '#framework';
import { type ClosedParams, INTERACTIVE } from './parameters';

type Network = Omit<ClosedParams, 'method' | 'whenMemoryFull'>;

const ONE_CLASS: Network = { stations: INTERACTIVE.stations, classes: [{ ...INTERACTIVE.classes[0], name: 'Users' }] };

const WEB_SERVICE: Network = {
  stations: [
    { name: 'Clients', type: 'delay', servers: 1 },
    { name: 'Web', type: 'ps', servers: 2 },
    { name: 'Application', type: 'ps', servers: 4 },
    { name: 'Database', type: 'fcfs', servers: 2 },
  ],
  classes: [
    {
      name: 'Sessions',
      population: 100,
      serviceTimes: [2, 0.01, 0.02, 0.025],
      routing: [
        [0, 1, 0, 0],
        [0.5, 0, 0.5, 0],
        [0, 0.4, 0, 0.6],
        [0, 0, 1, 0],
      ],
      memory: 1,
    },
  ],
};

export const EXAMPLE_1: Network = {
  stations: [
    { name: 'CPU', type: 'ps', servers: 1 },
    { name: 'I/O 1', type: 'fcfs', servers: 1 },
    { name: 'I/O 2', type: 'fcfs', servers: 1 },
  ],
  classes: [
    { name: 'Job 1', population: 1, serviceTimes: [1 / 2, 1 / 2, 0], visits: [1, 1, 0], memory: 1 },
    { name: 'Job 2', population: 1, serviceTimes: [1 / 4, 0, 1 / 3], visits: [1, 0, 1], memory: 1 },
  ],
  memory: 10,
};

function example2([first, second, third]: number[]): Network {
  return {
    stations: [
      { name: 'CPU', type: 'ps', servers: 1 },
      { name: 'I/O', type: 'fcfs', servers: 1 },
    ],
    classes: [
      { name: 'Type 1', population: first, serviceTimes: [1, 10], visits: [1, 1], memory: 1 },
      { name: 'Type 2', population: second, serviceTimes: [10, 10], visits: [1, 1], memory: 2 },
      { name: 'Type 3', population: third, serviceTimes: [100, 10], visits: [1, 1], memory: 5 },
    ],
    memory: 10,
  };
}

export const EXAMPLE_2 = example2([1, 2, 1]);

/** The editors alone, and twice as many, on a machine that holds few of their commands at once. */
export const SMALL_MEMORY: Omit<ClosedParams, 'method'> = {
  stations: INTERACTIVE.stations,
  classes: [{ ...INTERACTIVE.classes[0], population: 40 }],
  memory: 2,
  whenMemoryFull: 'wait',
};

/** With more than five jobs at once, paging takes ever more of the computer's time. */
const THRASHING: Network = {
  stations: [
    { name: 'Thinking', type: 'delay', servers: 1 },
    { name: 'Computer', type: 'ps', servers: 1, speeds: [1, 1.6, 1.9, 2.05, 2.1, 2.05, 1.9, 1.7, 1.5, 1.3, 1.15, 1] },
  ],
  classes: [{ name: 'Users', population: 16, serviceTimes: [10, 1], visits: [1, 1], memory: 1 }],
};

/** Times are in minutes. Pallets go round a loop whose machines have small buffers. */
const PALLET_LOOP: Network = {
  stations: [
    { name: 'Loading', type: 'fcfs', servers: 1, capacity: 4 },
    { name: 'Milling', type: 'fcfs', servers: 1, capacity: 3 },
    { name: 'Testing', type: 'fcfs', servers: 1, capacity: 3 },
  ],
  classes: [
    {
      name: 'Pallets',
      population: 6,
      serviceTimes: [2, 2.5, 2],
      routing: [
        [0, 1, 0],
        [0, 0, 1],
        [1, 0, 0],
      ],
      memory: 1,
    },
  ],
};

export const presets: Preset<ClosedParams>[] = [
  { label: 'Interactive system', params: ONE_CLASS, start: true },
  { label: 'Interactive system, two classes', params: INTERACTIVE },
  { label: 'Three-tier web service', params: WEB_SERVICE },
  { label: 'Example 1', params: EXAMPLE_1 },
  { label: 'Example 2, mix 1-2-1', params: EXAMPLE_2 },
  { label: 'Example 2, mix 3-1-1', params: example2([3, 1, 1]) },
  { label: 'Too little memory', params: SMALL_MEMORY },
  { label: 'Thrashing', params: THRASHING },
  { label: 'Pallet loop with blocking', params: PALLET_LOOP },
  {
    label: 'One station, to build on',
    params: {
      stations: [{ name: 'Station 1', type: 'fcfs', servers: 1 }],
      classes: [{ name: 'Class 1', population: 3, serviceTimes: [0.1], visits: [1], memory: 1 }],
    },
  },
];
