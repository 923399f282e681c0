import type { Paper } from '../paper';

export const paper: Paper = {
  summary: '',
  examples: { main: { model: 'limited-sharing', label: 'Our choice of values', sliders: [] } },
  notation: [],
  sections: [],
  additions: [],
  leftOut: [],
};
