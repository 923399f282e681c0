import { FORMAT_VERSION } from '#scenario/scenario';
import type { Lesson, Step } from '../lesson';

function clock(figure: string, params: object, ...sliders: string[]): Step['scenario'] {
  return { model: 'clocked-transfer', unit: 'ms', figure, params, sliders };
}

const DELAYS = ['meanTotalDelay', 'meanPrequeueDelay', 'meanQueueingDelay'];
const SLOW_SERVER = [
  { path: 'mu', from: 0.3, to: 0.8, step: 0.1 },
  { path: 'period', from: 3, to: 6, step: 0.5 },
  { path: 'overhead', from: 0.5, to: 2, step: 0.5 },
];

export const lesson: Lesson = {
  version: FORMAT_VERSION,
  title: 'How often should the clock tick?',
  steps: [
    {
      title: 'Two queues and a clock',
      note: 'Events gather on the left, and cross in a batch every {{period}}. Each tick stops the server for {{overhead}}. An event waits {{meanTotalDelay}} in all, on average, and {{meanPrequeueDelay}} of that before it crosses.',
      hidden: false,
      measures: DELAYS,
      scenario: clock('watch', {}, 'period', 'lambda'),
    },
    {
      title: 'Tick twice as often',
      note: 'A period of {{2:period}} halves the wait for the next tick. What becomes of the mean total delay of {{1:meanTotalDelay}}?',
      hidden: true,
      measures: DELAYS,
      scenario: clock('fig5', { period: 2.5 }, 'period'),
    },
    {
      title: 'Enough time, and enough room?',
      note: 'It rose to {{2:meanTotalDelay}}, as overhead took twice the share of the server’s time. Now take a load of 0.8, a period of {{3:period}} and {{3:buffer}} waiting places. On average a period brings fewer events than it has time to serve, and fewer than the primary system holds. Start with a backlog: where does it go?',
      hidden: true,
      measures: ['maxLoad', 'meanTotalDelay'],
      scenario: clock('transient', { lambda: 0.8, period: 6, buffer: 5 }, 'period', 'buffer'),
    },
    {
      title: 'Oldest first, or by lot?',
      note: 'It grew for ever. A lucky period can serve no more than the primary system holds, so it cannot make up for an unlucky one, and the load limit is only {{3:maxLoad}}. Back at the first setting, the free places may go to the oldest events, or be drawn by lot. The mean is the same. Is a wait of over {{deadline}} to cross about as likely either way?',
      hidden: true,
      measures: ['fifoTail', 'randomTail', 'meanPrequeueDelay'],
      scenario: { ...clock('fig8', { deadline: 40 }, 'deadline', 'period'), options: { periods: 'one' } },
    },
    {
      title: 'Leave room for an overload',
      note: 'No: drawing by lot makes it over a hundred times as likely. Means hide one more risk. At a load of 0.6 the best period is {{5:optimalPeriod}}, with a delay of {{5:meanTotalDelay}}. Raise the arrival rate to 0.8/ms: the system is still stable, but only just, and the delay soars. Then round the period down to 5 ms, as the paper does, and it is unstable.',
      hidden: false,
      measures: ['meanTotalDelay', 'optimalPeriod', 'minPeriod'],
      scenario: clock('fig6', { lambda: 0.6, period: 5.38 }, 'lambda', 'period'),
    },
    {
      title: 'Exercise: the shortest period',
      note: 'Events arrive at {{lambda}}, and the server works them off at {{mu}}, except that every tick stops it for {{overhead}}. The buffer is too large to matter. Above what clock period is the system stable?',
      hidden: false,
      measures: ['minPeriod', 'optimalPeriod'],
      ask: { measure: 'minPeriod' },
      draw: [
        { path: 'lambda', from: 0.3, to: 0.8, step: 0.05 },
        { path: 'mu', from: 1, to: 2, step: 0.25 },
        { path: 'overhead', from: 0.5, to: 3, step: 0.5 },
      ],
      scenario: clock('fig5', { buffer: 40, period: 20 }, 'period', 'overhead'),
    },
    {
      title: 'Exercise: two places',
      note: 'The primary system has one waiting place and an exponential server of rate {{mu}}. It is refilled only at a tick, every {{period}}, and the server then stands still for {{overhead}}. Up to what load λ/μ is the system stable? Find first how many events a full primary system clears in a period, on average.',
      hidden: false,
      measures: ['maxLoad'],
      ask: { measure: 'maxLoad' },
      draw: SLOW_SERVER,
      scenario: clock('fig3', { lambda: 0.04, buffer: 1 }, 'period', 'buffer'),
    },
    {
      title: 'Exercise: sitting through the overheads',
      note: 'The primary system has no waiting place, only an exponential server of rate {{mu}}. An event enters it at a tick. Ticks come every {{period}}, and each stops the server for {{overhead}}. How long does the event wait there on average, its own service aside?',
      hidden: false,
      measures: DELAYS,
      ask: { measure: 'meanQueueingDelay' },
      draw: SLOW_SERVER,
      scenario: clock('fig5', { lambda: 0.04, buffer: 0 }, 'period', 'overhead'),
    },
  ],
};
