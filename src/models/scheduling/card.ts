import type { Card } from '#framework';

export const card = {
  id: 'scheduling',
  title: 'Scheduling',
  question: 'Which job should a server take next?',
  figures: {
    load: 'Utilization',
    variability: 'SCV',
    slowdown: 'Slowdown',
    timeline: 'Timeline',
    spread: 'Standard deviation',
  },
  hasWorkload: true,
  sketch: {
    outline:
      'M2 40h14m-5-4 5 4-5 4M22 18h80v44H22M102 40h8M110 40a14 14 0 1 0 28 0a14 14 0 1 0-28 0M138 40h20m-5-4 5 4-5 4',
    accent: 'M32 24h8v32h-8zM50 33h8v23h-8zM68 42h8v14h-8zM86 49h8v7h-8z',
  },
} satisfies Card;
