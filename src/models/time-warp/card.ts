import type { Card } from '#framework';

export const card = {
  id: 'time-warp',
  title: 'Time warp',
  question: 'How much faster are two processors that roll each other back?',
  figures: {
    balance: 'Balance',
    fig3: 'Fig. 3 · Symmetric',
    fig4: 'Fig. 4 · Balanced',
    fig5: 'Fig. 5 · Messages',
    distribution: 'Separation',
    processes: 'Processes',
  },
  paperFigures: ['fig3', 'fig4', 'fig5'],
  sketch: {
    outline:
      'M8 30h144M8 64h144M24 27v6M44 27v6M64 27v6M84 27v6M104 27v6M124 27v6M144 27v6' +
      'M24 61v6M44 61v6M84 61v6M104 61v6M124 61v6M144 61v6M58 64a6 6 0 1 0 12 0a6 6 0 1 0-12 0M64 54V39m-4 5 4-5 4 5',
    accent: 'M118 30a6 6 0 1 0 12 0a6 6 0 1 0-12 0M120 20Q94 0 68 20m2-7-2 7 7 0',
  },
} as const satisfies Card;
