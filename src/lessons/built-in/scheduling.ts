import type { Lesson } from '../lesson';

const mixed = { lambda: 0.8, meanService: 1, sizes: { kind: 'hyperexponential', scv: 4 } };
const means = ['meanResponseTime', 'utilization'];

export const lesson: Lesson = {
  version: 1,
  title: 'Which job next?',
  steps: [
    {
      title: 'Five jobs, four policies',
      note: 'The server does the same work in every lane, and finishes at the same time. Follow the long job A and the short job C: who gains when C goes ahead of A, and who loses?',
      hidden: false,
      scenario: {
        model: 'scheduling',
        figure: 'timeline',
        params: { ...mixed, policy: 'srpt' },
        sliders: ['meanService'],
      },
    },
    {
      title: 'First come, first served',
      note: 'Most jobs are short, and a few are long. The mean service time is {{meanService}}. When jobs are served in order of arrival (FCFS), the Pollaczek–Khinchine formula gives a mean time in system of {{meanResponseTime}}.',
      hidden: false,
      measures: means,
      scenario: { model: 'scheduling', figure: 'load', params: { ...mixed, policy: 'fcfs' }, sliders: ['lambda'] },
    },
    {
      title: 'Shortest remaining processing time',
      note: 'Keep the same jobs and the same server, but use SRPT, which always serves the job with the least work left. Under FCFS the mean time in system was {{2:meanResponseTime}}. What is it now?',
      hidden: true,
      measures: means,
      scenario: { model: 'scheduling', figure: 'load', params: { ...mixed, policy: 'srpt' }, sliders: ['lambda'] },
    },
    {
      title: 'Do the large jobs starve?',
      note: 'It fell to {{3:meanResponseTime}}. A job’s slowdown is its time in system divided by its size. Under processor sharing (PS), jobs of every size have the same mean slowdown. Is the slowdown of a job of size {{jobSize}} larger under SRPT than under PS, or smaller?',
      hidden: true,
      scenario: {
        model: 'scheduling',
        figure: 'slowdown',
        params: { ...mixed, policy: 'srpt', jobSize: 10 },
        sliders: ['lambda', 'jobSize'],
      },
    },
    {
      title: 'Exercise: processor sharing',
      note: 'Jobs arrive in a Poisson process of rate {{lambda}}, and their mean service time is {{meanService}}. All the jobs present share the processor equally. What is the mean time in system of a job whose service time is {{jobSize}}?',
      hidden: true,
      ask: { measure: 'responseTimeAtSize' },
      draw: [
        { path: 'lambda', from: 1, to: 4, step: 0.5 },
        { path: 'meanService', from: 0.1, to: 0.3, step: 0.05 },
        { path: 'jobSize', from: 0.5, to: 3, step: 0.5 },
      ],
      scenario: {
        model: 'scheduling',
        unit: 's',
        figure: 'slowdown',
        params: { ...mixed, lambda: 2, meanService: 0.2, policy: 'ps' },
      },
    },
    {
      title: 'Exercise: a printer that takes the newest job',
      note: 'Jobs arrive in a Poisson process of rate {{lambda}}. Their service times have a mean of {{meanService}} and a squared coefficient of variation (SCV) of {{sizes.scv}}. Whenever a job ends, the printer takes the newest of those waiting, and prints it without a break (non-preemptive LCFS). What is the mean time in system?',
      hidden: true,
      ask: { measure: 'meanResponseTime' },
      draw: [
        { path: 'lambda', from: 0.1, to: 0.4, step: 0.05 },
        { path: 'meanService', from: 1, to: 3, step: 0.5 },
        { path: 'sizes.scv', from: 2, to: 6, step: 1 },
      ],
      scenario: { model: 'scheduling', unit: 'min', figure: 'load', params: { ...mixed, lambda: 0.2, policy: 'lcfs' } },
    },
  ],
};
