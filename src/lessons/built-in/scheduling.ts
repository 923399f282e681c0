import type { Lesson } from '../lesson';

const mixed = { lambda: 0.8, meanService: 1, sizes: { kind: 'hyperexponential', scv: 4 } };
const means = ['meanResponseTime', 'utilization'];

export const lesson: Lesson = {
  version: 1,
  title: 'Which job next?',
  steps: [
    {
      title: 'Five jobs, four orders',
      note: 'The server does the same work in every lane, and ends at the same time. Follow the long job A and the short job C: who gains when C goes ahead of A, and who loses?',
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
      note: 'Most jobs are short, and a few are long. In order of arrival, with a mean size of {{meanService}}, the mean response time is {{meanResponseTime}}.',
      hidden: false,
      measures: means,
      scenario: { model: 'scheduling', figure: 'load', params: { ...mixed, policy: 'fcfs' }, sliders: ['lambda'] },
    },
    {
      title: 'The least work left goes first',
      note: 'The same jobs and the same server, but under SRPT it always turns to the job with the least work left. The mean was {{2:meanResponseTime}}. What is it now?',
      hidden: true,
      measures: means,
      scenario: { model: 'scheduling', figure: 'load', params: { ...mixed, policy: 'srpt' }, sliders: ['lambda'] },
    },
    {
      title: 'Do the large jobs starve?',
      note: 'It fell to {{3:meanResponseTime}}. Sharing the server equally would slow jobs of every size by the same factor, on average. Is a job of size {{jobSize}} slowed by more than that under SRPT, or by less?',
      hidden: true,
      scenario: {
        model: 'scheduling',
        figure: 'slowdown',
        params: { ...mixed, policy: 'srpt', jobSize: 10 },
        sliders: ['lambda', 'jobSize'],
      },
    },
    {
      title: 'Exercise: a shared processor',
      note: 'Jobs arrive in a Poisson stream at {{lambda}}, and need {{meanService}} on average. All that are present share the processor equally. How long does a job that needs {{jobSize}} take, on average?',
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
      note: 'Jobs arrive in a Poisson stream at {{lambda}}. Their mean size is {{meanService}}, and the variance over the squared mean is {{sizes.scv}}. Whenever a job ends, the printer takes the newest of those waiting, and prints it without a break. What is the mean response time?',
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
