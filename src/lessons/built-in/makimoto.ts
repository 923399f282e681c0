import { PAPER_WORK } from '#distributions/kinds/phase-type';
import { FORMAT_VERSION } from '#scenario/scenario';
import type { Lesson, Step } from '../lesson';

function server(figure: string, params: object, ...sliders: string[]): Step['scenario'] {
  return { model: 'limited-sharing', unit: 's', figure, params, sliders };
}

const MEANS = ['meanResponseTime', 'waitProbability', 'load'];
const TRAFFIC = [
  { path: 'lambda', from: 2, to: 4.5, step: 0.5 },
  { path: 'meanService', from: 0.1, to: 0.2, step: 0.02 },
];
const VARIABILITY = { path: 'service.scv', from: 2, to: 10, step: 1 };
const THREADS = { path: 'threads', from: 2, to: 6, step: 1 };

export const lesson: Lesson = {
  version: FORMAT_VERSION,
  title: 'How many threads?',
  steps: [
    {
      title: 'One processor, one thread',
      note: 'Requests need {{meanService}} of work on average: most need less, and a few far more. The processor is busy {{load %}} of the time, and a request takes {{meanResponseTime}} on average. Watch what a long one does to the line.',
      hidden: false,
      measures: MEANS,
      scenario: server('watch', { threads: 1 }, 'threads'),
    },
    {
      title: 'Ten threads on the same processor',
      note: 'Threads add no capacity: ten requests in service each run at a tenth of the speed. Will the mean response time rise, fall, or stay at {{1:meanResponseTime}}?',
      hidden: true,
      measures: MEANS,
      scenario: server('fig3', { threads: 10 }, 'threads', 'service.scv'),
    },
    {
      title: 'Requests that are more alike',
      note: 'The mean fell to {{2:meanResponseTime}}, because short requests slip past long ones. Now the work is more regular, with the same mean. Will ten threads give a lower mean than one, or a higher?',
      hidden: true,
      measures: MEANS,
      scenario: server('fig3', { threads: 10, service: { kind: 'erlang', stages: 2 } }, 'threads'),
    },
    {
      title: 'The unluckiest requests',
      note: 'The mean rose with the threads, to {{3:meanResponseTime}}: requests that are alike gain less by passing each other than they lose by sharing. Go back to variable work, in the paper’s own example, where more threads lower the mean. Do one, three or five leave the fewest requests unfinished after {{deadline}}?',
      hidden: true,
      measures: ['responseTimeTail', 'meanResponseTime'],
      scenario: server('fig4', { lambda: 3, threads: 5, service: PAPER_WORK, deadline: 16 }, 'deadline', 'threads'),
    },
    {
      title: 'Sizing for a promise',
      note: 'One thread did, and five left several times as many, since sharing stretches the longest requests. So the right number depends on the promise. Our first server needs {{5:threadsForQuantile}} threads to finish {{5:quantile %}} within {{5:deadline}}. Move the deadline to 2 s, and no number will do.',
      hidden: false,
      measures: ['threadsForQuantile', 'responseTimeTail', 'meanResponseTime'],
      scenario: server('deadline', {}, 'deadline', 'quantile', 'threads'),
    },
    {
      title: 'Exercise: a single thread',
      note: 'Requests reach a server as a Poisson stream of {{lambda}}, and one thread serves them in order. Their work has a mean of {{meanService}} and a squared coefficient of variation of {{service.scv}}. What is the mean response time?',
      hidden: false,
      measures: MEANS,
      ask: { measure: 'meanResponseTime' },
      draw: [...TRAFFIC, VARIABILITY],
      scenario: server('load', { threads: 1 }, 'lambda', 'service.scv'),
    },
    {
      title: 'Exercise: the paper’s short cut',
      note: 'A processor is shared by at most {{threads}} requests. They come as a Poisson stream of {{lambda}}, and their work has a mean of {{meanService}} and a squared coefficient of variation of {{service.scv}}. Estimate the mean response time by the paper’s Eq. 5, in which each thread after the first shrinks the excess over processor sharing by the factor ρ.',
      hidden: false,
      measures: ['approxResponseTime', 'meanResponseTime', 'load'],
      ask: { measure: 'approxResponseTime' },
      draw: [...TRAFFIC, VARIABILITY, THREADS],
      scenario: server('fig3', {}, 'threads', 'service.scv'),
    },
    {
      title: 'Exercise: all threads taken',
      note: 'A processor is shared by at most {{threads}} requests. They come as a Poisson stream of {{lambda}}, and their work is exponential with a mean of {{meanService}}. What is the chance that a request must wait for a thread?',
      hidden: false,
      measures: ['waitProbability', 'meanWaitingTime', 'load'],
      ask: { measure: 'waitProbability' },
      draw: [...TRAFFIC, THREADS],
      scenario: server('waiting', { service: { kind: 'exponential' } }, 'threads', 'lambda'),
    },
  ],
};
