import type { Card } from '#framework';

export const card = {
  id: 'parallel-queues',
  title: 'Parallel queues',
  question: 'Which queue should you join, so that no server idles while you wait?',
  figures: {
    fig2: 'Fig. 2 · Waste',
    jockeying: 'Jockeying',
    dispatch: 'Policies',
    choices: 'Choices',
    stale: 'Staleness',
  },
  paperFigures: ['fig2'],
  hasWorkload: true,
  sketch: {
    outline:
      'M14 20h20m-5-4 5 4-5 4M38 9h62v22H38M100 20a12 12 0 1 0 24 0a12 12 0 1 0-24 0M124 20h22m-5-4 5 4-5 4' +
      'M14 60h20m-5-4 5 4-5 4M38 49h62v22H38M100 60a12 12 0 1 0 24 0a12 12 0 1 0-24 0M124 60h22m-5-4 5 4-5 4',
    accent: 'M92 14v12M83 14v12M74 14v12M65 14v12M108 20a4 4 0 1 0 8 0a4 4 0 1 0-8 0M65 35v25m-4-5 4 5 4-5',
  },
} as const satisfies Card;
