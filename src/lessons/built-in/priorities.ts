import type { Lesson } from '../lesson';

const short = { name: 'Short', lambda: 0.8, meanService: 0.25 };
const long = { name: 'Long', lambda: 0.15, meanService: 4 };
const measures = ['classWaitingTime.0', 'classWaitingTime.1', 'meanResponseTime', 'weightedWait'];

const clinic = [
  { name: 'Urgent', lambda: 0.02, meanService: 10 },
  { name: 'Routine', lambda: 0.05, meanService: 8 },
];
const draw = [
  { path: 'classes.0.lambda', from: 0.01, to: 0.03, step: 0.01 },
  { path: 'classes.0.meanService', from: 5, to: 15, step: 5 },
  { path: 'classes.1.lambda', from: 0.03, to: 0.06, step: 0.01 },
  { path: 'classes.1.meanService', from: 4, to: 8, step: 2 },
];
const patients =
  'One doctor sees two kinds of patient. Urgent patients arrive at rate {{classes.0.lambda}}, and their mean service time is {{classes.0.meanService}}. Routine patients arrive at rate {{classes.1.lambda}}, and theirs is {{classes.1.meanService}}. Both kinds arrive in Poisson processes, and service times are exponential.';

export const lesson: Lesson = {
  version: 1,
  title: 'Who pays for priority?',
  steps: [
    {
      title: 'One queue for short and long jobs',
      note: 'Jobs are served in order of arrival (FCFS), so both classes have a mean time in queue of {{classWaitingTime.0}}. Yet a short job’s mean service time is only {{classes.0.meanService}}.',
      hidden: false,
      measures,
      scenario: {
        model: 'priorities',
        figure: 'load',
        params: { discipline: 'fcfs', classes: [short, long] },
        sliders: ['traffic'],
      },
    },
    {
      title: 'Short jobs go first',
      note: 'Both classes waited {{1:classWaitingTime.0}}. Now give the short jobs non-preemptive priority: they go ahead of any long job in the queue, but never interrupt a service. How much do the short jobs gain, and how much do the long ones lose?',
      hidden: true,
      measures,
      scenario: {
        model: 'priorities',
        figure: 'waits',
        params: { discipline: 'non-preemptive', classes: [short, long] },
        sliders: ['traffic'],
      },
    },
    {
      title: 'More than the server can do',
      note: 'By Cobham’s formula, the mean times in queue became {{2:classWaitingTime.0}} and {{2:classWaitingTime.1}}. Their sum, weighted by the classes’ utilizations, stayed at {{2:weightedWait}}: this is the conservation law. Now multiply both arrival rates by {{traffic}}, so that the offered load exceeds 1. What becomes of the short jobs?',
      hidden: true,
      measures: ['classWaitingTime.0', 'classWaitingTime.1'],
      scenario: {
        model: 'priorities',
        figure: 'load',
        params: { discipline: 'non-preemptive', traffic: 1.5, classes: [short, long] },
        sliders: ['traffic'],
      },
    },
    {
      title: 'Exercise: the routine patient’s wait',
      note: `${patients} Urgent patients go first, but no visit is interrupted (non-preemptive priority). What is a routine patient’s mean time in queue?`,
      hidden: true,
      ask: { measure: 'classWaitingTime.1' },
      draw,
      scenario: { model: 'priorities', unit: 'min', params: { discipline: 'non-preemptive', classes: clinic } },
    },
    {
      title: 'Exercise: the urgent patient interrupts',
      note: `${patients} An urgent patient interrupts a routine visit at once (preemptive priority). What is an urgent patient’s mean time in system?`,
      hidden: true,
      ask: { measure: 'classResponseTime.0' },
      draw,
      scenario: { model: 'priorities', unit: 'min', params: { discipline: 'preemptive', classes: clinic } },
    },
  ],
};
