import type { Lesson } from '../lesson';

const sliders = ['lambda'];

export const lesson: Lesson = {
  version: 1,
  title: 'Four ways to settle a conflict',
  steps: [
    {
      title: 'Six requests, one resource',
      note: 'When requests meet, they can take turns (queueing), share (splitting), be turned away (blocking), or spoil each other (smashing). Raise the rate, and count the successes in each lane.',
      hidden: false,
      scenario: { model: 'contention', figure: 'timeline', params: { lambda: 0.7 }, sliders },
    },
    {
      title: 'Everyone just sends',
      note: 'Under smashing, requests at the rate {{lambda}} give a throughput of {{throughput}}: only {{successProbability %}} of them succeed.',
      hidden: false,
      scenario: { model: 'contention', figure: 'throughput', params: { method: 'smashing', lambda: 0.5 }, sliders },
    },
    {
      title: 'Send more',
      note: 'The rate of requests rises from {{2:lambda}} to {{lambda}}. What becomes of the throughput of {{2:throughput}}?',
      hidden: true,
      scenario: { model: 'contention', figure: 'throughput', params: { method: 'smashing', lambda: 2 }, sliders },
    },
    {
      title: 'Listen before you send',
      note: 'It fell to {{3:throughput}}. At the same rate, a request that finds the resource busy now gives up, and spoils nothing. What is the throughput?',
      hidden: true,
      scenario: { model: 'contention', figure: 'throughput', params: { method: 'blocking', lambda: 2 }, sliders },
    },
    {
      title: 'Exercise: sensors on one channel',
      note: 'Sensors send packets in a Poisson stream at {{lambda}} in all, without listening first. A packet lasts {{hold}}. Packets that overlap are all destroyed, and none is sent again. At what rate do packets get through?',
      hidden: true,
      ask: { measure: 'throughput' },
      draw: [
        { path: 'lambda', from: 2, to: 12, step: 1 },
        { path: 'hold', from: 0.02, to: 0.1, step: 0.02 },
      ],
      scenario: { model: 'contention', unit: 's', params: { method: 'smashing', lambda: 5, hold: 0.04 } },
    },
    {
      title: 'Exercise: one telephone line',
      note: 'Calls come in a Poisson stream at {{lambda}}, and each lasts {{hold}}. A caller who finds the line busy does not call again. What share of the calls get through?',
      hidden: true,
      ask: { measure: 'successProbability' },
      draw: [
        { path: 'lambda', from: 0.1, to: 0.5, step: 0.05 },
        { path: 'hold', from: 2, to: 6, step: 1 },
      ],
      scenario: {
        model: 'contention',
        unit: 'min',
        figure: 'price',
        params: { method: 'blocking', lambda: 0.2, hold: 3 },
      },
    },
  ],
};
