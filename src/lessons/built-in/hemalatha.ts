import { INTERACTIVE } from '../../models/networks/closed-network/parameters';
import { EXAMPLE_2 } from '../../models/networks/closed-network/presets';
import { withValues } from '../../scenario/paths';
import { FORMAT_VERSION } from '../../scenario/scenario';
import type { Lesson } from '../lesson';

const EDITORS = 'classes.0.population';
const CROWDED = withValues(INTERACTIVE, { [EDITORS]: 60 });
const BEFORE = [{ name: 'Before the upgrade', params: CROWDED }];

const closed = (figure: string, rest: object) => ({ model: 'closed-network', figure, ...rest });

export const lesson: Lesson = {
  version: FORMAT_VERSION,
  title: 'Finding the bottleneck',
  steps: [
    {
      title: 'A computer and its users',
      note: 'Twenty editors and four analysts think, send a command, and wait for it. An editor’s command takes 0.60 seconds, and the CPU is busy 74% of the time.',
      hidden: false,
      scenario: closed('fig2', { params: {}, sliders: [EDITORS] }),
    },
    {
      title: 'Three times as many editors',
      note: 'The twenty editors complete 3.6 commands a second. How many will sixty complete, and how long will each command take?',
      hidden: true,
      scenario: closed('population', { params: CROWDED, sliders: [EDITORS] }),
    },
    {
      title: 'Replace the slow disk',
      note: 'Sixty editors only doubled the throughput, to 7.3, and a command now takes 3.2 seconds. The slow disk is busy 75% of the time, so we buy one twice as fast. What will a command take then?',
      hidden: true,
      scenario: closed('population', {
        params: withValues(CROWDED, { 'classes.0.serviceTimes.3': 0.025, 'classes.1.serviceTimes.3': 0.025 }),
        pins: BEFORE,
        sliders: [EDITORS],
      }),
    },
    {
      title: 'Upgrade the bottleneck instead',
      note: 'The new disk saved 2%, because the jobs were queueing for the CPU. With the old disk and a second CPU, a command takes 1.5 seconds. Now the slow disk is the bottleneck, and worth replacing.',
      hidden: false,
      scenario: closed('fig2', {
        params: withValues(CROWDED, { 'stations.1.servers': 2 }),
        sliders: [EDITORS, 'stations.1.servers'],
      }),
    },
    {
      title: 'Choose the jobs to suit the machine',
      note: 'In the paper’s second example, two mixes of all three job types fill the 10 units of memory. The mix 3-1-1 completes 9% more jobs than 1-2-1, mostly short ones. Raise the memory size and see which mixes lead.',
      hidden: false,
      scenario: closed('mixes', { params: EXAMPLE_2, sliders: ['memory'] }),
    },
  ],
};
