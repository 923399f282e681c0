import type { Card } from '#framework';

export const card = {
  id: 'clocked-transfer',
  title: 'Clocked event transfer',
  question: 'How often should one processor hand its events to another?',
  figures: {
    fig5: 'Fig. 5 · Delays',
    fig6: 'Fig. 6 · Optima',
    fig3: 'Fig. 3 · Stability',
    fig4: 'Fig. 4 · Path',
    fig7: 'Fig. 7 · Event',
    fig8: 'Fig. 8 · Disciplines',
    fig9: 'Fig. 9 · Tails',
    variation: 'Coefficient of variation',
    states: 'Stationary distribution',
    transient: 'Transient',
  },
  paperFigures: ['fig3', 'fig4', 'fig5', 'fig6', 'fig7', 'fig8', 'fig9'],
  sketch: {
    outline:
      'M4 42H50V64H4M38 42V64M26 42V64M50 53H62M80 53H90M90 42H126V64H90ZM102 42V64M114 42V64M130 53a11 11 0 1 0 22 0a11 11 0 1 0-22 0M126 53H130',
    accent: 'M62 53L78 43M58 20a12 12 0 1 0 24 0a12 12 0 1 0-24 0M70 12V20L76 23M70 32V41',
  },
} as const satisfies Card;
