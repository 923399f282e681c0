import type { Paper } from '../paper';

export const paper: Paper = {
  summary: '',
  examples: { main: { model: 'two-phase', label: 'Our choice of values', sliders: [] } },
  notation: [],
  sections: [],
  additions: [],
  leftOut: [],
};
