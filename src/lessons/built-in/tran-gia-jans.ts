import { FORMAT_VERSION } from '../../scenario/scenario';
import type { Lesson } from '../lesson';

const model = 'clocked-transfer';

export const lesson: Lesson = {
  version: FORMAT_VERSION,
  title: 'How often should the clock tick?',
  steps: [
    {
      title: 'Two queues and a clock',
      note: 'Events gather on the left, and cross in a batch every 5 time units. Each tick stops the server for 1. An event waits 6.11 in all, on average, and 2.5 of that is just waiting for the next tick.',
      hidden: false,
      scenario: { model, figure: 'watch', params: {}, sliders: ['period', 'lambda'] },
    },
    {
      title: 'Tick twice as often',
      note: 'The period is now 2.5, which halves the wait for the next tick. What becomes of the mean total delay of 6.11?',
      hidden: true,
      scenario: { model, figure: 'fig5', params: { period: 2.5 }, sliders: ['period'] },
    },
    {
      title: 'Enough time, and enough room',
      note: 'It rose to 11.0, as overhead took 40% of the server’s time. Now take a load of 0.8, a period of 6 and a primary system of 6 places: on average a period brings 4.8 events, and has time to serve 5. Where does the backlog go?',
      hidden: true,
      scenario: {
        model,
        figure: 'transient',
        params: { lambda: 0.8, period: 6, buffer: 5 },
        sliders: ['period', 'buffer'],
      },
    },
    {
      title: 'Oldest first, or by lot?',
      note: 'It grew for ever: a lucky period can serve no more than 6, so the mean is only 4.51. Back at the first setting, about 2 events in 10 million wait longer than 40 to cross if the oldest go first. How many do if the places are drawn by lot?',
      hidden: true,
      scenario: {
        model,
        figure: 'fig8',
        params: { deadline: 40 },
        options: { periods: 'one' },
        sliders: ['deadline', 'period'],
      },
    },
    {
      title: 'Leave room for an overload',
      note: 'About 360 in 10 million, although the mean is the same. Means hide one more risk: the best period at load 0.6 is 5.38, but raise the arrival rate to 0.8 and see how little margin it leaves.',
      hidden: false,
      scenario: { model, figure: 'fig6', params: { lambda: 0.6, period: 5.38 }, sliders: ['lambda', 'period'] },
    },
  ],
};
