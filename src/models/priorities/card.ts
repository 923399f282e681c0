import type { Card } from '#framework';

export const card = {
  id: 'priorities',
  title: 'Priorities',
  question: 'When some jobs go first, who pays for it?',
  figures: { load: 'Utilization', waits: 'Conservation law', orders: 'cμ rule' },
  hasWorkload: true,
  sketch: {
    outline:
      'M2 58h14m-5-4 5 4-5 4M22 46h68v24H22M90 58l22-11M34 52v12M46 52v12M58 52v12M70 52v12M82 52v12M110 40a14 14 0 1 0 28 0a14 14 0 1 0-28 0M138 40h20m-5-4 5 4-5 4',
    accent: 'M2 22h14m-5-4 5 4-5 4M22 10h68v24H22M82 16v12M90 22l22 11',
  },
} satisfies Card;
