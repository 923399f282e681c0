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
  'One doctor sees two kinds of patient. Urgent ones come at {{classes.0.lambda}} and need {{classes.0.meanService}} on average. Routine ones come at {{classes.1.lambda}} and need {{classes.1.meanService}}. Arrivals are Poisson, and the lengths of visits exponential.';

export const lesson: Lesson = {
  version: 1,
  title: 'Who pays for priority?',
  steps: [
    {
      title: 'One line for short and long jobs',
      note: 'In order of arrival, both classes wait {{classWaitingTime.0}} on average, though a short job needs only {{classes.0.meanService}}.',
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
      note: 'Both classes waited {{1:classWaitingTime.0}}. Now a waiting short job is served before any long one, but interrupts nobody. How much do the short jobs gain, and how much do the long ones lose?',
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
      note: 'The waits became {{2:classWaitingTime.0}} and {{2:classWaitingTime.1}}, and their sum weighted by the loads stayed at {{2:weightedWait}}. Now the traffic is {{traffic}} times as much, and the load is over 1. What becomes of the short jobs?',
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
      note: `${patients} Urgent patients go first, but no visit is interrupted. How long does a routine patient wait, on average?`,
      hidden: true,
      ask: { measure: 'classWaitingTime.1' },
      draw,
      scenario: { model: 'priorities', unit: 'min', params: { discipline: 'non-preemptive', classes: clinic } },
    },
    {
      title: 'Exercise: the urgent patient interrupts',
      note: `${patients} An urgent patient interrupts a routine visit at once. How long does an urgent patient spend in the clinic, on average?`,
      hidden: true,
      ask: { measure: 'classResponseTime.0' },
      draw,
      scenario: { model: 'priorities', unit: 'min', params: { discipline: 'preemptive', classes: clinic } },
    },
  ],
};
