import type { Card } from '#framework';

export const card = {
  id: 'contention',
  title: 'Contention',
  question: 'When requests collide, should they queue, split, block or smash?',
  figures: { throughput: 'Throughput', price: 'Delay and loss', timeline: 'Timeline' },
  sketch: {
    outline: 'M6 70h148m-5-4 5 4-5 4M12 40h30v16H12zM116 40h30v16h-30z',
    accent: 'M54 18h32v16H54zM72 40h32v16H72zM79 8v4M79 62v4',
  },
} satisfies Card;
