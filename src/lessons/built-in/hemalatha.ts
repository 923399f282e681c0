import { INTERACTIVE } from '#models/networks/closed-network/parameters';
import { EXAMPLE_2, SMALL_MEMORY } from '#models/networks/closed-network/presets';
import { withValues } from '#scenario/paths';
import { FORMAT_VERSION } from '#scenario/scenario';
import type { Lesson } from '../lesson';

const EDITORS = 'classes.0.population';
const CROWDED = withValues(INTERACTIVE, { [EDITORS]: 60 });
const BEFORE = [{ name: 'Before the upgrade', params: CROWDED }];
/** The editors' own measures, and the utilizations of the CPU and the slow disk. */
const OF_EDITORS = ['classResponseTime.0', 'throughput.0', 'stationUtilization.1', 'stationUtilization.3'];

const closed = (figure: string, rest: object) => ({ model: 'closed-network', figure, unit: 's', ...rest });
const CPU_AND_DISK = [
  { name: 'CPU', type: 'ps' },
  { name: 'Disk', type: 'fcfs' },
];

export const lesson: Lesson = {
  version: FORMAT_VERSION,
  title: 'Finding the bottleneck',
  steps: [
    {
      title: 'A computer and its users',
      note: '{{classes.0.population}} editors and {{classes.1.population}} analysts use one computer. Each thinks, sends a command, and waits for the reply. An editor’s response time, which excludes the think time, is {{classResponseTime.0}}, and the CPU’s utilization is {{stationUtilization.1}}.',
      hidden: false,
      measures: OF_EDITORS,
      scenario: closed('stations', { params: {}, sliders: [EDITORS] }),
    },
    {
      title: 'Three times as many editors',
      note: 'Twenty editors had a throughput of {{1:throughput.0}} and a response time of {{1:classResponseTime.0}}. What will the throughput and the response time be with sixty?',
      hidden: true,
      measures: OF_EDITORS,
      scenario: closed('population', { params: CROWDED, sliders: [EDITORS] }),
    },
    {
      title: 'Replace the slow disk',
      note: 'Sixty editors only doubled the throughput, to {{2:throughput.0}}, and the response time rose to {{2:classResponseTime.0}}. The slow disk’s utilization was {{2:stationUtilization.3}}, so we buy one twice as fast. What will an editor’s response time be then?',
      hidden: true,
      measures: OF_EDITORS,
      scenario: closed('population', {
        params: withValues(CROWDED, { 'classes.0.serviceTimes.3': 0.025, 'classes.1.serviceTimes.3': 0.025 }),
        pins: BEFORE,
        sliders: [EDITORS],
      }),
    },
    {
      title: 'Upgrade the bottleneck instead',
      note: 'The new disk only brought the response time from {{2:classResponseTime.0}} to {{3:classResponseTime.0}}, because the jobs were queueing for the CPU. With the old disk and {{stations.1.servers}} CPUs, it is {{classResponseTime.0}}. A second CPU makes the slow disk the bottleneck, and worth replacing.',
      hidden: false,
      measures: OF_EDITORS,
      scenario: closed('stations', {
        params: withValues(CROWDED, { 'stations.1.servers': 2 }),
        sliders: [EDITORS, 'stations.1.servers'],
      }),
    },
    {
      title: 'Choose the jobs to suit the machine',
      note: 'In the paper’s second example, two mixes of all three job types fill its 10 units of memory. The mix {{classes.0.population}}-{{classes.1.population}}-{{classes.2.population}} has a throughput of {{totalThroughput}}. The mix 3-1-1 completes more jobs than 1-2-1, and mostly short ones. Raise the memory size and see which mixes lead.',
      hidden: false,
      measures: ['totalThroughput', 'throughput.0', 'throughput.1', 'throughput.2'],
      scenario: closed('mixes', { params: EXAMPLE_2, sliders: ['memory'] }),
    },
    {
      title: 'Waiting for memory',
      note: '{{classes.0.population}} editors share a memory that holds {{memory}} commands at once. The response time is about {{meanResponseTime}}, and on average {{awaitingMemory}} commands are waiting for memory. Raise the memory size: how much is worth buying?',
      hidden: false,
      measures: ['meanResponseTime', 'awaitingMemory', 'bottleneckUtilization'],
      scenario: closed('waiting', { params: SMALL_MEMORY, sliders: ['memory', EDITORS] }),
    },
    {
      title: 'Who pays for more traffic?',
      note: 'Orders from the web share a CPU and a disk with {{classes.1.population}} clerks. The orders are an open class, and the clerks a closed one. Raise the traffic factor. Every order is served until the orders alone saturate the disk; watch what happens to the clerks’ throughput.',
      hidden: false,
      measures: ['throughput.0', 'classResponseTime.0', 'throughput.1', 'classResponseTime.1'],
      scenario: {
        model: 'mixed-network',
        figure: 'load',
        unit: 's',
        params: {},
        sliders: ['traffic', 'classes.1.population'],
      },
    },
    {
      title: 'Exercise: a CPU and its disk',
      note: 'Requests arrive at one CPU as a Poisson process of rate {{classes.0.arrivals.0}}. After each service there, which takes {{classes.0.serviceTimes.0}} on average, a request goes to one disk with probability {{classes.0.routing.0.1}}, and otherwise leaves. The disk takes {{classes.0.serviceTimes.1}} on average, and sends the request back to the CPU. All service times are exponential. Solve the traffic equations and use Jackson’s theorem: what is the mean time in system?',
      hidden: false,
      measures: ['meanResponseTime', 'totalJobs', 'bottleneckUtilization'],
      ask: { measure: 'meanResponseTime' },
      draw: [
        { path: 'classes.0.arrivals.0', from: 2, to: 4, step: 1 },
        { path: 'classes.0.routing.0.1', from: 0.5, to: 0.8, step: 0.1 },
        { path: 'classes.0.serviceTimes.1', from: 0.03, to: 0.06, step: 0.01 },
      ],
      scenario: {
        model: 'open-network',
        figure: 'load',
        unit: 's',
        params: {
          stations: CPU_AND_DISK,
          classes: [
            {
              name: 'Requests',
              arrivals: [3, 0],
              serviceTimes: [0.04, 0.05],
              routing: [
                [0, 0.8],
                [1, 0],
              ],
            },
          ],
        },
        sliders: ['classes.0.arrivals.0'],
      },
    },
    {
      title: 'Exercise: three users',
      note: '{{classes.0.population}} users each have a think time of {{classes.0.serviceTimes.0}}. A command has a service demand of {{classes.0.serviceTimes.1}} at one CPU and {{classes.0.serviceTimes.2}} at one disk. These are the means of exponential times. Use mean value analysis, adding one user at a time: what is the throughput?',
      hidden: false,
      measures: ['totalThroughput', 'meanResponseTime', 'bottleneckUtilization'],
      ask: { measure: 'totalThroughput' },
      draw: [
        { path: 'classes.0.serviceTimes.0', from: 2, to: 6, step: 1 },
        { path: 'classes.0.serviceTimes.1', from: 1, to: 3, step: 0.5 },
        { path: 'classes.0.serviceTimes.2', from: 0.5, to: 2, step: 0.5 },
      ],
      scenario: closed('population', {
        params: {
          stations: [{ name: 'Thinking', type: 'delay' }, ...CPU_AND_DISK],
          classes: [{ name: 'Users', population: 3, serviceTimes: [4, 2, 1] }],
        },
        sliders: ['classes.0.serviceTimes.0'],
      }),
    },
    {
      title: 'Exercise: queries beside a batch job',
      note: 'A CPU and a disk both use processor sharing. Queries arrive as a Poisson process of rate {{classes.0.arrivalRate}}, with service demands of {{classes.0.serviceTimes.0}} at the CPU and {{classes.0.serviceTimes.1}} at the disk. One batch job circulates for ever, with demands per cycle of {{classes.1.serviceTimes.0}} at the CPU and {{classes.1.serviceTimes.1}} at the disk. What is the mean response time of a query?',
      hidden: false,
      measures: ['classResponseTime.0', 'throughput.1'],
      ask: { measure: 'classResponseTime.0' },
      draw: [
        { path: 'classes.0.arrivalRate', from: 2, to: 8, step: 1 },
        { path: 'classes.1.serviceTimes.0', from: 1, to: 4, step: 1 },
        { path: 'classes.1.serviceTimes.1', from: 1, to: 3, step: 1 },
      ],
      scenario: {
        model: 'mixed-network',
        figure: 'load',
        unit: 's',
        params: {
          stations: CPU_AND_DISK.map((station) => ({ ...station, type: 'ps' })),
          classes: [
            { name: 'Queries', arrivalRate: 4, serviceTimes: [0.1, 0.05], visits: [1, 1] },
            { name: 'Batch', population: 1, serviceTimes: [2, 1], visits: [1, 1] },
          ],
        },
        sliders: ['classes.0.arrivalRate'],
      },
    },
  ],
};
