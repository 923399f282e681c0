import type { Card } from '#framework';

export const card = {
  id: 'two-phase',
  title: 'Two-phase service',
  question: 'What does it cost to serve tasks first as a batch, and then one by one?',
  figures: {
    load: 'Response time',
    switching: 'Switching',
    power: 'Power',
    speedup: 'Speedup',
    fig1: 'Fig. 1 · System',
    fig2: 'Fig. 2 · Chain',
    table1: 'Table 1',
    table2: 'Table 2',
  },
  paperFigures: ['fig1', 'fig2', 'table1', 'table2'],
  sketch: {
    outline:
      'M2 40h14m-5-4 5 4-5 4M20 20h40v40H20zM60 40h16m-5-4 5 4-5 4M78 29h40v22H78' +
      'M118 40a12 12 0 1 0 24 0a12 12 0 1 0-24 0M142 40h15m-5-4 5 4-5 4',
    accent:
      'M29 32a3 3 0 1 0 6 0a3 3 0 1 0-6 0M45 32a3 3 0 1 0 6 0a3 3 0 1 0-6 0M29 48a3 3 0 1 0 6 0a3 3 0 1 0-6 0' +
      'M45 48a3 3 0 1 0 6 0a3 3 0 1 0-6 0M110 34v12M101 34v12M92 34v12',
  },
} as const satisfies Card;
