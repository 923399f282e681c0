import type { Card } from '#framework';

export const card = {
  id: 'open-network',
  title: 'Open network',
  question: 'Which station saturates first as traffic grows?',
  figures: {
    load: 'Load',
    fig1: 'Fig. 1 · Network',
    stations: 'Stations',
    slots: 'Memory slots',
    example: '§3 · Example',
  },
  paperFigures: ['fig1', 'example'] as const,
  beyondPaper: ['slots'] as const,
  sketch: {
    outline:
      'M4 40h16M20 32h20v16H20M33 32v16M40 40a8 8 0 1 0 16 0a8 8 0 1 0-16 0M56 40h12V20h14M68 40v20h14' +
      'M82 52h28v16H82M103 52v16M110 60a8 8 0 1 0 16 0a8 8 0 1 0-16 0M126 60h12V20h-12M138 40h18m-5-4l5 4l-5 4',
    accent: 'M82 12h28v16H82M89 12v16M96 12v16M103 12v16M110 20a8 8 0 1 0 16 0a8 8 0 1 0-16 0',
  },
} satisfies Card;
