import type { Lesson } from '../lesson';

const model = 'operational-laws';
const given = { users: 40, thinkTime: 15 };
const disk = { name: 'Disk', visits: 10, serviceTime: 0.03 };
const measured = {
  model,
  unit: 's',
  params: {
    given,
    stations: [
      { ...disk, utilization: 0.6 },
      { name: 'CPU', demand: 0.2 },
    ],
  },
};
const planned = (serviceTime: number, demand: number): Lesson['steps'][number]['scenario'] => ({
  model,
  unit: 's',
  params: {
    given: { thinkTime: 15 },
    stations: [
      { ...disk, serviceTime },
      { name: 'CPU', demand },
    ],
  },
});
const LIMITS = ['maxThroughput', 'saturationUsers', 'maxDemand'];

export const lesson: Lesson = {
  version: 1,
  title: 'What a few counters tell',
  steps: [
    {
      title: 'From one disk to the whole system',
      note: 'A job makes {{stations.0.visits}} visits of {{stations.0.serviceTime}} to a disk, which is busy {{stations.0.utilization %}} of the time. That gives the system’s throughput, {{throughput}}. With {{given.users}} users who think for {{given.thinkTime}}, the response time is {{responseTime}}. Nobody timed a single job.',
      hidden: false,
      scenario: { ...measured, figure: 'working' },
    },
    {
      title: 'How many users can it take?',
      note: 'The disk has the larger service demand, so it limits the throughput to {{maxThroughput}}. The asymptotes meet at {{saturationUsers}} users. Past that, some must wait.',
      hidden: false,
      measures: LIMITS,
      scenario: { ...measured, figure: 'bounds' },
    },
    {
      title: 'A faster processor',
      note: 'The CPU becomes twice as fast. The maximum throughput was {{2:maxThroughput}}. What is it now?',
      hidden: true,
      measures: LIMITS,
      scenario: { ...planned(0.03, 0.1), figure: 'stations' },
    },
    {
      title: 'A faster disk',
      note: 'That changed nothing. With the old CPU, the disk now becomes twice as fast. Does the maximum throughput double?',
      hidden: true,
      measures: LIMITS,
      scenario: { ...planned(0.015, 0.2), figure: 'stations' },
    },
    {
      title: 'Exercise: a monitored system',
      note: 'In {{given.period}}, a system finishes {{given.completions}} requests for {{given.users}} users, who think for {{given.thinkTime}}. Its disk, the bottleneck, is busy for {{stations.0.busyTime}}.',
      hidden: true,
      ask: [
        { measure: 'responseTime', text: 'Find the response time $R$.' },
        { measure: 'demand.0', text: 'Find the disk’s service demand.' },
        { measure: 'maxThroughput', text: 'What is the highest possible throughput?' },
      ],
      draw: [
        { path: 'given.completions', from: 600, to: 1000, step: 50 },
        { path: 'given.users', from: 20, to: 30, step: 1 },
        { path: 'stations.0.busyTime', from: 900, to: 1500, step: 60 },
      ],
      scenario: {
        model,
        unit: 's',
        params: {
          given: { period: 1800, completions: 900, users: 20, thinkTime: 30 },
          stations: [{ name: 'Disk', busyTime: 1080 }],
        },
      },
    },
  ],
};
