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
      note: 'Events wait in the secondary queue on the left. Every {{period}}, a tick of the clock transfers a batch of them to the primary system, and stops the server for an overhead of {{overhead}}. The mean total delay is {{meanTotalDelay}}, not counting service. Of that, {{meanPrequeueDelay}} is prequeueing delay, spent waiting for the transfer.',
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
      title: 'Enough time, and enough capacity?',
      note: 'It rose to {{2:meanTotalDelay}}, because the overhead took twice the fraction of the server’s time. Now take a traffic intensity of 0.8, a period of {{3:period}} and a buffer of size {{3:buffer}}. On average, a period brings fewer events than it has time to serve, and fewer than the primary system holds. If the system starts with a backlog, does the backlog shrink or grow?',
      hidden: true,
      measures: ['maxLoad', 'meanTotalDelay'],
      scenario: clock('transient', { lambda: 0.8, period: 6, buffer: 5 }, 'period', 'buffer'),
    },
    {
      title: 'FIFO or RANDOM transfer?',
      note: 'It grew without bound. A lucky period can serve no more events than the primary system holds, so it cannot make up for an unlucky one. The traffic intensity must stay below {{3:maxLoad}}. Now return to the first setting. Events may be transferred in order of arrival (FIFO) or in random order (RANDOM), and the mean delay is the same. Is a prequeueing delay of over {{deadline}} about equally likely under both?',
      hidden: true,
      measures: ['fifoTail', 'randomTail', 'meanPrequeueDelay'],
      scenario: { ...clock('fig8', { deadline: 40 }, 'deadline', 'period'), options: { periods: 'one' } },
    },
    {
      title: 'Leave a margin for overload',
      note: 'No: it is over a hundred times as likely under RANDOM. Tuning for the mean has another risk. At a traffic intensity of 0.6, the optimal period is {{5:optimalPeriod}}, with a mean total delay of {{5:meanTotalDelay}}. Raise the arrival rate to 0.8/ms: the system is still stable, but only just, and the delay soars. Then round the period down to 5 ms, as the paper does, and it is unstable.',
      hidden: false,
      measures: ['meanTotalDelay', 'optimalPeriod', 'minPeriod'],
      scenario: clock('fig6', { lambda: 0.6, period: 5.38 }, 'lambda', 'period'),
    },
    {
      title: 'Exercise: the shortest period',
      note: 'The arrival rate is {{lambda}} and the service rate is {{mu}}, but every tick stops the server for {{overhead}}. The buffer is too large to matter. Above what clock period is the system stable?',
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
      title: 'Exercise: a capacity of two',
      note: 'The primary system has a buffer of size 1 and an exponential server of rate {{mu}}. It is refilled only at a tick, every {{period}}, and the server then stops for {{overhead}}. Up to what traffic intensity ρ = λ/μ is the system stable? Find first how many events a full primary system serves in one period, on average.',
      hidden: false,
      measures: ['maxLoad'],
      ask: { measure: 'maxLoad' },
      draw: SLOW_SERVER,
      scenario: clock('fig3', { lambda: 0.04, buffer: 1 }, 'period', 'buffer'),
    },
    {
      title: 'Exercise: waiting through the overheads',
      note: 'The primary system has no buffer, only an exponential server of rate {{mu}}. An event enters it at a tick. Ticks come every {{period}}, and each stops the server for {{overhead}}. What is the event’s mean queueing delay, that is, its mean time in the primary system without its own service time?',
      hidden: false,
      measures: DELAYS,
      ask: { measure: 'meanQueueingDelay' },
      draw: SLOW_SERVER,
      scenario: clock('fig5', { lambda: 0.04, buffer: 0 }, 'period', 'overhead'),
    },
  ],
};
