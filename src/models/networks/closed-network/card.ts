import type { Card } from '#framework';

export const card = {
  id: 'closed-network',
  title: 'Closed network',
  question: 'How many users, and which mix of jobs, can a computer take?',
  figures: {
    population: 'Population',
    fig2: 'Fig. 2 · Network',
    stations: 'Stations',
    mixes: 'Job mixes',
    memory: 'Memory',
    waiting: 'Memory queue',
    methods: 'Methods',
    states: 'States',
    fig3: 'Fig. 3 · States',
    example1: 'Example 1',
    example2: 'Example 2',
  },
  paperFigures: ['fig2', 'fig3', 'example1', 'example2'] as const,
  beyondPaper: ['mixes', 'memory', 'waiting'] as const,
  sketch: {
    outline:
      'M68 34h12V16h12M80 34v18h12M92 8h20v16H92M105 8v16M112 16a8 8 0 1 0 16 0a8 8 0 1 0-16 0M92 44h20v16H92' +
      'M105 44v16M112 52a8 8 0 1 0 16 0a8 8 0 1 0-16 0M128 16h14v36h-14M142 34h12v40H6V34h16m-5-4l5 4l-5 4',
    accent: 'M24 26h28v16H24M31 26v16M38 26v16M45 26v16M52 34a8 8 0 1 0 16 0a8 8 0 1 0-16 0',
  },
} satisfies Card;
