import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  version: 1,
  title: 'What distributing a system costs',
  steps: [
    {
      title: 'Two queues that cannot help each other',
      note: 'Each server has its own queue and a load of 0.7. For 29% of the time, a customer waits at one while the other stands idle.',
      hidden: false,
      scenario: {
        model: 'parallel-queues',
        figure: 'fig2',
        params: { queues: 2, lambda: 0.7, mu: 1, alpha: 0 },
        sliders: ['lambda'],
      },
    },
    {
      title: 'Ten separate queues',
      note: 'The load is still 0.7 at each. For what share of the time does someone wait while a server is idle?',
      hidden: true,
      scenario: {
        model: 'parallel-queues',
        figure: 'fig2',
        params: { queues: 10, lambda: 0.7, mu: 1, alpha: 0 },
        sliders: ['queues', 'lambda'],
      },
    },
    {
      title: 'Two processes, and a message at every step',
      note: 'It was 97%: that is the cost of not sharing. Synchronizing has a cost too. Two equally fast processes would give a speedup of 2, but here every step sends a message that rolls the other back if it is ahead; what speedup is left?',
      hidden: true,
      scenario: { model: 'time-warp', figure: 'fig5', params: { symmetry: 'same', q1: 1 }, sliders: ['q1'] },
    },
    {
      title: 'Rare messages, unequal speeds',
      note: 'It was 4/3, since each step waits for the slower of two exponential times. With a message only once in 100 steps, equal processes reach 1.90. What if one is four times as fast as the other?',
      hidden: true,
      scenario: {
        model: 'time-warp',
        figure: 'balance',
        params: { symmetry: 'same', q1: 0.01, lambda1: 4 },
        sliders: ['lambda1', 'q1'],
      },
    },
    {
      title: 'Balance matters more than messages',
      note: 'The speedup was 0.80, worse than one processor of average speed: whatever lead the fast process gains is undone in the end. Only with no messages at all does the speedup jump back to 2, along the straight line at the edge of this surface.',
      hidden: false,
      scenario: {
        model: 'time-warp',
        figure: 'fig3',
        params: { symmetry: 'same', q1: 0.01, lambda1: 4 },
        sliders: ['lambda1', 'q1'],
      },
    },
  ],
};
