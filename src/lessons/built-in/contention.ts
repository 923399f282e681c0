import type { Lesson } from '../lesson';

const sliders = ['lambda'];

export const lesson: Lesson = {
  version: 1,
  title: 'Four ways to settle a conflict',
  steps: [
    {
      title: 'Six requests, one resource',
      note: 'When several requests need one resource, they can take turns (queueing) or share it (splitting), or the newcomer is lost (blocking), or all collide and fail (smashing). Raise the arrival rate, and count the successes in each lane.',
      hidden: false,
      scenario: { model: 'contention', figure: 'timeline', params: { lambda: 0.7 }, sliders },
    },
    {
      title: 'Sending without listening',
      note: 'Smashing is pure ALOHA. An arrival rate of {{lambda}} gives a throughput of {{throughput}}, because only {{successProbability %}} of the requests succeed.',
      hidden: false,
      scenario: { model: 'contention', figure: 'throughput', params: { method: 'smashing', lambda: 0.5 }, sliders },
    },
    {
      title: 'Sending more',
      note: 'The arrival rate rises from {{2:lambda}} to {{lambda}}. The throughput was {{2:throughput}}. What is it now?',
      hidden: true,
      scenario: { model: 'contention', figure: 'throughput', params: { method: 'smashing', lambda: 2 }, sliders },
    },
    {
      title: 'Listen before you send',
      note: 'The throughput fell to {{3:throughput}}. At the same arrival rate, a request that finds the resource busy is now blocked, and does not disturb the one in service. What is the throughput?',
      hidden: true,
      scenario: { model: 'contention', figure: 'throughput', params: { method: 'blocking', lambda: 2 }, sliders },
    },
    {
      title: 'Exercise: sensors on one channel',
      note: 'Sensors send packets in a Poisson process with a total rate of {{lambda}}, without listening first. A packet lasts {{hold}}. Packets that overlap are all destroyed, and none is sent again. What is the throughput, the rate at which packets get through?',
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
      note: 'Calls arrive in a Poisson process of rate {{lambda}}, and each lasts {{hold}}. A caller who finds the line busy is blocked, and does not call again. What is the probability that a call gets through?',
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
