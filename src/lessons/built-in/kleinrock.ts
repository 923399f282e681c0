import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  version: 1,
  title: 'What distributing a system costs',
  steps: [
    {
      title: 'Two queues that cannot help each other',
      note: 'Each server has its own queue and a utilization of {{lambda}}. For {{wasteProbability %}} of the time, a customer waits at one server while the other is idle.',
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
      note: 'There are now {{queues}} servers, each with a utilization of {{lambda}}. For what fraction of the time does someone wait while a server is idle?',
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
      note: 'It was {{2:wasteProbability %}}, which is the cost of not sharing. Synchronization has a cost too. Two equally fast processes that never communicated would give a speedup of 2. Here every step sends a message, which rolls the other process back if it is ahead. What is the speedup?',
      hidden: true,
      measures: ['speedup', 'lostWork'],
      scenario: { model: 'time-warp', figure: 'fig5', params: { symmetry: 'same', q1: 1 }, sliders: ['q1'] },
    },
    {
      title: 'Rare messages, unequal rates',
      note: 'It was {{3:speedup}}, since in effect each step waits for the longer of two exponential times. Now only {{q1 %}} of each process’s steps send a message, but process 1 is {{lambda1}} times as fast as process 2. What is the speedup?',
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
      note: 'The speedup was {{4:speedup}}, which is worse than one processor of the average rate. Any lead that the faster process gains is undone in the end. The speedup jumps back to 2 only if the slower process never sends. Here both have the same message probability, so that happens on the straight line at the edge of the surface, where the probability is 0.',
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
      note: 'A shop has {{queues}} tills, each with its own queue, and nobody changes queue. Customers join each queue in a Poisson process of rate {{lambda}}. Service times are exponential, with rate {{mu}}. For what fraction of the time does someone wait while a till is idle?',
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
      title: 'Exercise: equal rates, unequal message probabilities',
      note: 'Two time-warp processes each take steps at a rate of {{lambda1}}, with exponential times between steps. A step of process 1 sends a message with probability {{q1}}, and a step of process 2 with probability {{q2}}. A receiver that is ahead rolls back to the sender’s position. What is the speedup over one such processor?',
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
      note: 'Two time-warp processes take steps at rates of {{lambda1}} and {{lambda2}}, with exponential times between steps. Each step sends a message with probability {{q1}}, and a receiver that is ahead rolls back to the sender’s position. What is their mean separation, in steps?',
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
