import type { Preset } from '../../../framework';
import type { ClosedParams } from './parameters';

type Network = Omit<ClosedParams, 'method'>;

/** Times are in seconds. Users think, then send a command that takes turns at the processor and the disks. */
export const INTERACTIVE: Network = {
  stations: [
    { name: 'Thinking', type: 'delay', servers: 1 },
    { name: 'CPU', type: 'ps', servers: 1 },
    { name: 'Fast disk', type: 'fcfs', servers: 1 },
    { name: 'Slow disk', type: 'fcfs', servers: 1 },
  ],
  classes: [
    { name: 'Editors', population: 20, serviceTimes: [5, 0.02, 0.02, 0.05], visits: [1, 6, 3, 2], memory: 1 },
    { name: 'Analysts', population: 4, serviceTimes: [10, 0.05, 0.02, 0.05], visits: [1, 21, 16, 4], memory: 3 },
  ],
};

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

export const presets: Preset<ClosedParams>[] = [
  { label: 'Interactive system', params: INTERACTIVE },
  { label: 'Three-tier web service', params: WEB_SERVICE },
  { label: 'Example 1', params: EXAMPLE_1 },
  { label: 'Example 2, mix 1-2-1', params: EXAMPLE_2 },
  { label: 'Example 2, mix 3-1-1', params: example2([3, 1, 1]) },
  {
    label: 'One station, to build on',
    params: {
      stations: [{ name: 'Station 1', type: 'fcfs', servers: 1 }],
      classes: [{ name: 'Class 1', population: 3, serviceTimes: [0.1], visits: [1], memory: 1 }],
    },
  },
];
