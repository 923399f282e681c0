import { PAPER_WORK } from '../../distributions/shapes';
import { FORMAT_VERSION } from '../../scenario/scenario';
import type { Lesson } from '../lesson';

const server = (figure: string, params: object, ...sliders: string[]) => ({
  model: 'limited-sharing',
  figure,
  params,
  sliders,
});

export const lesson: Lesson = {
  version: FORMAT_VERSION,
  title: 'How many threads?',
  steps: [
    {
      title: 'One processor, one thread',
      note: 'Requests need 0.2 seconds of work on average, most of them much less and a few far more. The processor is busy 80% of the time, and a request takes 2.2 seconds. Watch what a long one does to the line.',
      hidden: false,
      scenario: server('watch', { threads: 1 }, 'threads'),
    },
    {
      title: 'Ten threads on the same processor',
      note: 'Threads add no capacity: ten requests in service each run at a tenth of the speed. Will the mean response time rise, fall, or stay at 2.2 seconds?',
      hidden: true,
      scenario: server('fig3', { threads: 10 }, 'threads', 'service.scv'),
    },
    {
      title: 'Requests that are more alike',
      note: 'The mean fell to 1.14 seconds, because short requests slip past long ones. Now the work is regular, with the same mean, and one thread gives 0.8 seconds. What will ten give?',
      hidden: true,
      scenario: server('fig3', { threads: 10, service: { kind: 'erlang', stages: 2 } }, 'threads'),
    },
    {
      title: 'The unluckiest requests',
      note: 'With regular work, sharing only delays everyone: ten threads gave 0.97 seconds. Go back to variable work, in the paper’s own example, where five threads nearly halve the mean. Do one, three or five leave the fewest requests unfinished after 16 seconds?',
      hidden: true,
      scenario: server('fig4', { lambda: 3, threads: 5, service: PAPER_WORK, deadline: 16 }, 'deadline'),
    },
    {
      title: 'Sizing for a promise',
      note: 'One thread did, by a factor of eight over five, since sharing stretches the longest requests. So the right number depends on the promise. Our first server needs ten threads to finish 90% within 3 seconds; move the deadline to 2, and no number will do.',
      hidden: false,
      scenario: server('deadline', {}, 'deadline', 'quantile', 'threads'),
    },
  ],
};
