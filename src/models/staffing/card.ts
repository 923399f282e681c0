import type { Card } from '#framework';

export const card = {
  id: 'staffing',
  title: 'Staffing through a day',
  question: 'How many servers does each interval need when the load varies?',
  figures: {
    servers: 'Servers needed',
    level: 'Service level',
    queue: 'Queue',
    holding: 'Holding the target',
    table: 'Table',
  },
  edits: 'or paste the day',
  sketch: {
    outline: 'M6 72h148M10 70c22 0 26-46 48-46s20 22 34 22 14-10 24-10 16 34 34 34',
    accent: 'M10 58h18V36h16V14h30v14h14v8h18V26h22v20h12v14h10',
  },
} satisfies Card;
