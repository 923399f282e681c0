import type { Lesson } from '../lesson';

const model = 'parallel-queues';
const THREE = { queues: 3, lambda: 0.8, mu: 1 };
const TEN = { ...THREE, queues: 10 };
const AGAINST_RANDOM = ['meanResponseTime', 'separateResponseTime'];

export const lesson: Lesson = {
  version: 1,
  title: 'Which queue to join',
  steps: [
    {
      title: 'Random dispatching',
      note: 'A Poisson process of customers is split at random among {{queues}} servers, each with its own queue and a utilization of {{lambda}}. The mean time in system is {{meanResponseTime}} mean service times. With one shared queue it would be {{pooledResponseTime}}.',
      hidden: false,
      measures: ['meanResponseTime', 'pooledResponseTime', 'wasteProbability'],
      scenario: { model, figure: 'fig2', params: THREE, sliders: ['lambda'] },
    },
    {
      title: 'Round-robin',
      note: 'The dispatcher still does not look at the queues, but it now sends customers to them in turn. Each queue has the same arrival rate as before. The mean time in system was {{1:meanResponseTime}}. Does it change?',
      hidden: true,
      measures: AGAINST_RANDOM,
      scenario: { model, figure: 'dispatch', params: { ...THREE, dispatch: 'round-robin' }, sliders: ['lambda'] },
    },
    {
      title: 'The power of two choices',
      note: 'It fell to {{2:meanResponseTime}}, because the interarrival times at each queue are more regular. Now there are {{queues}} servers, and each customer joins the shortest of just {{choices}} queues, sampled at random. How much of the benefit of one shared queue does that give?',
      hidden: true,
      measures: ['meanResponseTime', 'manyQueuesResponseTime', 'separateResponseTime', 'pooledResponseTime'],
      scenario: { model, figure: 'choices', params: { ...TEN, dispatch: 'sampled' }, sliders: ['choices', 'lambda'] },
    },
    {
      title: 'Stale information',
      note: 'It gives most of the benefit. Vvedenskaya, Dobrushin and Karpelevich, and Mitzenmacher, found the limit for many servers. Now every customer joins the shortest of all the queues, but the lengths are updated only every {{staleness}} mean service times. Is that better or worse than random dispatching?',
      hidden: true,
      measures: AGAINST_RANDOM,
      scenario: {
        model,
        figure: 'stale',
        params: { ...TEN, dispatch: 'shortest', staleness: 5 },
        sliders: ['staleness'],
      },
    },
    {
      title: 'Watch the herd',
      note: 'It is worse. Until the next update, every customer joins the few queues that were shortest, while other servers fall idle. Shorten the update interval, and watch the herd break up.',
      hidden: false,
      measures: AGAINST_RANDOM,
      scenario: {
        model,
        figure: 'watch',
        params: { ...TEN, dispatch: 'shortest', staleness: 5 },
        sliders: ['staleness'],
      },
    },
    {
      title: 'Exercise: a load balancer that knows the work',
      note: 'Requests arrive in a Poisson process, at a rate of {{lambda}} for each of {{queues}} servers. A load balancer sends each request to the server with the least work left. Service times are exponential, with rate {{mu}}. What is the mean time in system?',
      hidden: false,
      measures: AGAINST_RANDOM,
      ask: { measure: 'meanResponseTime' },
      draw: [
        { path: 'queues', from: 2, to: 3, step: 1 },
        { path: 'lambda', from: 4, to: 9, step: 1 },
      ],
      scenario: {
        model,
        figure: 'dispatch',
        unit: 's',
        params: { queues: 2, lambda: 8, mu: 10, dispatch: 'least-work' },
        sliders: ['lambda', 'queues'],
      },
    },
    {
      title: 'Exercise: two counters in turn',
      note: 'Travellers arrive in a Poisson process, at a rate of {{lambda}} for each of {{queues}} counters, and are sent to the counters in turn. Service times are exponential, with rate {{mu}}. What is the mean time in system?',
      hidden: false,
      measures: AGAINST_RANDOM,
      ask: { measure: 'meanResponseTime' },
      draw: [{ path: 'lambda', from: 8, to: 18, step: 1 }],
      scenario: {
        model,
        figure: 'dispatch',
        unit: 'h',
        params: { queues: 2, lambda: 15, mu: 20, dispatch: 'round-robin' },
        sliders: ['lambda'],
      },
    },
    {
      title: 'Exercise: a large farm',
      note: 'A server farm is so large that the mean-field limit of Vvedenskaya, Dobrushin and Karpelevich, and of Mitzenmacher, applies. Requests arrive in a Poisson process, at a rate of {{lambda}} per server. Service times are exponential, with rate {{mu}}. Each request joins the shortest of {{choices}} queues sampled at random. What is the mean time in system in that limit?',
      hidden: false,
      measures: ['manyQueuesResponseTime', 'separateResponseTime'],
      ask: { measure: 'manyQueuesResponseTime' },
      draw: [
        { path: 'lambda', from: 5, to: 9, step: 0.5 },
        { path: 'choices', from: 2, to: 3, step: 1 },
      ],
      scenario: {
        model,
        figure: 'choices',
        unit: 's',
        params: { queues: 50, lambda: 8, mu: 10, dispatch: 'sampled' },
        sliders: ['lambda', 'choices'],
      },
    },
  ],
};
