import type { Card } from '#framework';

export const card = {
  id: 'markov-queue',
  title: 'M/M/c and its family',
  question: 'How long is the wait, and how fast does it grow with the load?',
  figures: {
    load: 'Mean times',
    distribution: 'Distribution',
    tail: 'Tails',
    chain: 'State diagram',
    transient: 'Transient',
  },
  hasWorkload: true,
  sketch: {
    outline:
      'M4 40h22m-5-4 5 4-5 4M30 26h58v28H30M88 40l18-17M88 40l18 17M130 21h22m-5-4 5 4-5 4M130 59h22m-5-4 5 4-5 4' +
      'M106 21a12 12 0 1 0 24 0a12 12 0 1 0-24 0M106 59a12 12 0 1 0 24 0a12 12 0 1 0-24 0',
    accent: 'M80 32v16M71 32v16M62 32v16M53 32v16',
  },
} satisfies Card;
