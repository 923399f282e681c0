import type { Card } from '#framework';

export const card = {
  id: 'operational-laws',
  title: 'Operational laws',
  question: 'What follows from a few measurements of a running system?',
  figures: { bounds: 'Bounds', stations: 'Bottleneck' },
  sketch: {
    outline: 'M14 6v64h138M14 70 84 10M14 26h138',
    accent: 'M14 70 65 26h87M84 40a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
  },
} satisfies Card;
