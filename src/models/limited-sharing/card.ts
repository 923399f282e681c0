import type { Card } from '#framework';

export const card = {
  id: 'limited-sharing',
  title: 'Limited processor sharing',
  question: 'How many threads should a server run?',
  figures: {
    fig3: 'Fig. 3 · Threads',
    table1: 'Table 1',
    fig4: 'Fig. 4 · Tail',
    fig5: 'Fig. 5 · Arrivals',
    fig6: 'Fig. 6 · Service',
    target: 'Target',
    deadline: 'Deadline',
    load: 'Utilization',
    waiting: 'Waiting',
  },
  paperFigures: ['fig3', 'table1', 'fig4', 'fig5', 'fig6'],
  hasWorkload: true,
  sketch: {
    outline:
      'M4 40h18m-5-4 5 4-5 4M26 28h44v24H26M61 34v12M52 34v12M43 34v12M70 40h10M80 8h54v64H80ZM134 40h22m-5-4 5 4-5 4',
    accent: 'M89 20h36M89 33h14M89 47h27M89 60h20',
  },
} as const satisfies Card;
