import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  version: 1,
  title: 'What distributing a system costs',
  steps: [
    {
      title: 'Two queues that cannot help each other',
      note: 'Each server has its own queue and a load of {{lambda}}. For {{wasteProbability %}} of the time, a customer waits at one while the other stands idle.',
      hidden: false,
      measures: ['wasteProbability', 'meanResponseTime', 'pooledResponseTime'],
      scenario: {
        model: 'parallel-queues',
        figure: 'fig2',
        params: { queues: 2, lambda: 0.7, mu: 1, alpha: 0 },
        sliders: ['lambda'],
      },
    },
    {
      title: 'Ten separate queues',
      note: 'There are now {{queues}} queues, with a load of {{lambda}} at each. For what share of the time does someone wait while a server is idle?',
      hidden: true,
      measures: ['wasteProbability', 'meanResponseTime', 'pooledResponseTime'],
      scenario: {
        model: 'parallel-queues',
        figure: 'fig2',
        params: { queues: 10, lambda: 0.7, mu: 1, alpha: 0 },
        sliders: ['queues', 'lambda'],
      },
    },
    {
      title: 'Two processes, and a message at every step',
      note: 'It was {{2:wasteProbability %}}: that is the cost of not sharing. Synchronizing has a cost too. Two equally fast processes that never met would double the speed, but here every step sends a message that rolls the other back if it is ahead. What speedup is left?',
      hidden: true,
      measures: ['speedup', 'lostWork'],
      scenario: { model: 'time-warp', figure: 'fig5', params: { symmetry: 'same', q1: 1 }, sliders: ['q1'] },
    },
    {
      title: 'Rare messages, unequal speeds',
      note: 'It was {{3:speedup}}, since in effect each step waits for the slower of two exponential times. Now only {{q1 %}} of each process’s steps send a message, but the first is {{lambda1}} times as fast as the second. What is the speedup?',
      hidden: true,
      measures: ['speedup', 'lostWork'],
      scenario: {
        model: 'time-warp',
        figure: 'balance',
        params: { symmetry: 'same', q1: 0.01, lambda1: 4 },
        sliders: ['lambda1', 'q1'],
      },
    },
    {
      title: 'Balance matters more than messages',
      note: 'The speedup was {{4:speedup}}, worse than one processor of average speed: any lead that the fast process gains is undone in the end. The speedup jumps back to 2 only when the slower process never sends. Here both have one chance of sending, so that is the straight line at the edge of this surface, where the chance is 0.',
      hidden: false,
      measures: ['speedup', 'lostWork'],
      scenario: {
        model: 'time-warp',
        figure: 'fig3',
        params: { symmetry: 'same', q1: 0.01, lambda1: 4 },
        sliders: ['lambda1', 'q1'],
      },
    },
    {
      title: 'Exercise: separate tills',
      note: 'A shop has {{queues}} tills, each with its own line that nobody leaves. Customers join each line at random, at {{lambda}}, and a till serves in exponential times, at {{mu}}. For what share of the time does someone wait while a till is idle?',
      hidden: false,
      measures: ['wasteProbability', 'meanResponseTime'],
      ask: { measure: 'wasteProbability' },
      draw: [
        { path: 'queues', from: 2, to: 5, step: 1 },
        { path: 'lambda', from: 6, to: 18, step: 2 },
      ],
      scenario: {
        model: 'parallel-queues',
        figure: 'fig2',
        unit: 'h',
        params: { queues: 3, lambda: 12, mu: 20 },
        sliders: ['queues', 'lambda'],
      },
    },
    {
      title: 'Exercise: equal speeds, unequal chatter',
      note: 'Two time-warp processes each take steps in exponential times, at {{lambda1}}. A step of the first sends a message with chance {{q1}}, and a step of the second with chance {{q2}}. A receiver that is ahead rolls back to the sender’s step. What is the speedup over one such processor?',
      hidden: false,
      measures: ['speedup', 'lostWork', 'levelProbability'],
      ask: { measure: 'speedup' },
      draw: [
        { path: 'q1', from: 0.05, to: 0.45, step: 0.05 },
        { path: 'q2', from: 0.5, to: 1, step: 0.05 },
      ],
      scenario: {
        model: 'time-warp',
        figure: 'balance',
        unit: 's',
        params: { lambda1: 100, lambda2: 100, q1: 0.25, q2: 0.5 },
        sliders: ['q1', 'q2'],
      },
    },
    {
      title: 'Exercise: how far apart?',
      note: 'Two time-warp processes take steps in exponential times, the first at {{lambda1}} and the second at {{lambda2}}. A step of either sends a message with chance {{q1}}, and a receiver that is ahead rolls back to the sender’s step. How many steps apart are they on average?',
      hidden: false,
      measures: ['meanSeparation', 'levelProbability', 'speedup'],
      ask: { measure: 'meanSeparation' },
      draw: [
        { path: 'lambda1', from: 30, to: 60, step: 10 },
        { path: 'q1', from: 0.2, to: 0.8, step: 0.1 },
      ],
      scenario: {
        model: 'time-warp',
        figure: 'distribution',
        unit: 's',
        params: { lambda1: 30, lambda2: 20, symmetry: 'same', q1: 0.5 },
        sliders: ['lambda1', 'q1'],
      },
    },
  ],
};
