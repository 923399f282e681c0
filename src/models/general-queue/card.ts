import type { Card } from '#framework';

export const card = {
  id: 'general-queue',
  title: 'M/G/1 and G/G/c',
  question: 'How much waiting do variable service times cause?',
  figures: {
    load: 'Time in queue',
    variability: 'Effect of SCV',
    tail: 'Waiting-time tail',
    approximations: 'Approximations',
  },
  hasWorkload: true,
  sketch: {
    outline:
      'M2 40h16m-5-4 5 4-5 4M22 25h80v30H22M102 40h8M110 40a14 14 0 1 0 28 0a14 14 0 1 0-28 0M138 40h20m-5-4 5 4-5 4',
    accent: 'M90 32h6v16h-6zM58 32h26v16H58zM49 32h3v16h-3zM31 32h12v16H31z',
  },
} satisfies Card;
