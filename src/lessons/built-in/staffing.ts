import type { Lesson } from '../lesson';

const model = 'staffing';
const long = { meanService: 45, demand: 0.1 };

export const lesson: Lesson = {
  version: 1,
  title: 'Staffing a day whose load varies',
  steps: [
    {
      title: 'One interval at a time',
      note: 'A call centre wants {{serviceLevel %}} of its calls answered within {{deadline}}. Erlang C sizes each half-hour as if its load lasted for ever. That takes {{peakServers}} servers at the peak, and {{serverHours}} server-hours in all. Move the demand, and compare the servers with the offered load.',
      hidden: false,
      scenario: { model, figure: 'servers', params: {}, sliders: ['demand', 'serviceLevel'] },
    },
    {
      title: 'Staffing for the average',
      note: 'About the same hours are now spread evenly, with 17 servers all day. Before, the day’s service level was {{1:dayServiceLevel %}}. What is it now?',
      hidden: true,
      scenario: { model, figure: 'queue', params: { servers: new Array(20).fill(17) }, sliders: ['demand'] },
    },
    {
      title: 'Is the promise kept?',
      note: 'With the flat roster it fell to {{2:dayServiceLevel %}}. Back under Erlang C’s roster, every interval meets the target in its steady state. But an interval inherits the customers of the one before, and {{intervalsMissed}} intervals miss the target. Is the demand rising or falling in them?',
      hidden: false,
      scenario: { model, figure: 'level', params: {}, sliders: ['meanService'] },
    },
    {
      title: 'Long service times',
      note: 'In a clinic, far fewer customers come, and each takes {{meanService}}. Erlang C again sizes every interval. In the call centre the lowest service level was {{3:worstServiceLevel %}}. What is it here?',
      hidden: true,
      scenario: { model, figure: 'level', params: long, sliders: ['meanService'] },
    },
    {
      title: 'Staff for the lag',
      note: 'The servers came too early and left too early. A roster that follows the customers who are present holds the target in every interval. It takes {{holdingHours}} server-hours, against Erlang C’s {{serverHours}}.',
      hidden: false,
      scenario: { model, figure: 'holding', params: long, sliders: ['meanService', 'serviceLevel'] },
    },
    {
      title: 'Exercise: one half-hour',
      note: 'In an interval of {{interval}}, {{arrivals.0}} calls are expected, and a call takes {{meanService}} on average. No caller abandons, and {{serviceLevel %}} should be answered within {{deadline}}. The shrinkage is {{shrinkage %}}. By Erlang C, how many agents must be scheduled?',
      hidden: true,
      ask: { measure: 'rostered.0' },
      draw: [
        { path: 'arrivals.0', from: 15, to: 45, step: 5 },
        { path: 'meanService', from: 2, to: 4, step: 1 },
      ],
      scenario: { model, figure: 'table', params: { arrivals: [30], meanService: 3, shrinkage: 0.3 } },
    },
  ],
};
