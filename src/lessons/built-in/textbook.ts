import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  version: 1,
  title: 'Why queues grow',
  steps: [
    {
      title: 'One server, busy 80% of the time',
      note: 'A service takes 1 unit of time on average, yet a customer spends 5 in the system. The other 4 are waiting, because arrivals and services are irregular.',
      hidden: false,
      scenario: { model: 'markov-queue', figure: 'distribution', params: { lambda: 0.8 }, sliders: ['lambda'] },
    },
    {
      title: 'An eighth more customers',
      note: 'The arrival rate rises from 0.8 to 0.9. What becomes of the response time of 5?',
      hidden: true,
      scenario: { model: 'markov-queue', figure: 'load', params: { lambda: 0.9 }, sliders: ['lambda'] },
    },
    {
      title: 'Ten times the customers, ten times the servers',
      note: 'It doubled to 10, because the spare capacity halved. Now ten servers share one line at the same load of 0.9. Is the response time longer, shorter or the same?',
      hidden: true,
      scenario: {
        model: 'markov-queue',
        figure: 'load',
        params: { lambda: 9, servers: 10 },
        pins: [{ name: 'One server', params: { lambda: 0.9, servers: 1 } }],
        sliders: ['lambda', 'servers'],
      },
    },
    {
      title: 'One server that works like clockwork',
      note: 'Sharing a line cut it to 1.67, since no server idles while anyone waits. Go back to one server at load 0.9, where the wait was 9, and make every service take exactly 1. How much waiting is left?',
      hidden: true,
      scenario: {
        model: 'general-queue',
        figure: 'load',
        params: { lambda: 0.9, serviceScv: 0 },
        sliders: ['serviceScv', 'arrivalScv'],
      },
    },
    {
      title: 'Past the limit',
      note: 'Half was left, 4.5: irregular arrivals cause the rest. Lastly, at a load of 1.1 there is no steady state, and the queue gains a customer every 10 units of time. Lower the arrival rate until it settles.',
      hidden: false,
      scenario: { model: 'markov-queue', figure: 'transient', params: { lambda: 1.1 }, sliders: ['lambda'] },
    },
  ],
};
