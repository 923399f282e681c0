import type { Lesson } from '../lesson';

const model = 'parallel-queues';
const THREE = { queues: 3, lambda: 0.8, mu: 1 };
const TEN = { ...THREE, queues: 10 };
const AGAINST_RANDOM = ['meanResponseTime', 'separateResponseTime'];

export const lesson: Lesson = {
  version: 1,
  title: 'Who goes where',
  steps: [
    {
      title: 'Sent at random',
      note: 'One stream of customers is split at random among {{queues}} servers, each with its own queue and a load of {{lambda}}. A customer stays for {{meanResponseTime}} service times on average. With one line for all the servers it would be {{pooledResponseTime}}.',
      hidden: false,
      measures: ['meanResponseTime', 'pooledResponseTime', 'wasteProbability'],
      scenario: { model, figure: 'fig2', params: THREE, sliders: ['lambda'] },
    },
    {
      title: 'Sent in turn',
      note: 'The dispatcher still looks at nothing, but now it sends customers to the queues in turn. Each queue gets as many as before. Does the response time of {{1:meanResponseTime}} change?',
      hidden: true,
      measures: AGAINST_RANDOM,
      scenario: { model, figure: 'dispatch', params: { ...THREE, dispatch: 'round-robin' }, sliders: ['lambda'] },
    },
    {
      title: 'Asking two of ten',
      note: 'It fell to {{2:meanResponseTime}}, because the gaps at each queue are more regular. Now there are {{queues}} queues, and each customer joins the shortest of just {{choices}}, picked at random. How much of the way to one shared line does that go?',
      hidden: true,
      measures: ['meanResponseTime', 'manyQueuesResponseTime', 'separateResponseTime', 'pooledResponseTime'],
      scenario: { model, figure: 'choices', params: { ...TEN, dispatch: 'sampled' }, sliders: ['choices', 'lambda'] },
    },
    {
      title: 'Old news',
      note: 'Most of it. Now everyone joins the shortest of all the queues, but goes by lengths that are posted only every {{staleness}} service times. Is that better or worse than choosing at random?',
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
      note: 'It was worse. Until the next posting, everyone goes to the few queues that were shortest, while other servers run dry. Lower the staleness, and watch the herd break up.',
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
      title: 'Exercise: a balancer that knows the work',
      note: 'Requests arrive at random, at {{lambda}} for each of {{queues}} servers. A balancer sends each to the server with the least unfinished work. A server finishes requests in exponential times, at {{mu}}. What is the mean response time?',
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
      note: 'Travellers arrive at random, at {{lambda}} for each of {{queues}} counters, and are sent to them in turn. A counter serves in exponential times, at {{mu}}. What is the mean response time?',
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
      note: 'A farm has so many servers that the limit of very many applies. Requests arrive at {{lambda}} for each server, and a server finishes them in exponential times, at {{mu}}. Each request joins the shortest of {{choices}} queues picked at random. What is the mean response time in that limit?',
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
