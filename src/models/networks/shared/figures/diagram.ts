import type { NetworkFigure } from './figure';

export const diagram: NetworkFigure = {
  title: 'The network, its flows and its bottleneck',
  notice:
    'The bottleneck is the station with the highest utilization. It need not be the slowest, nor the most ' +
    'visited: what counts is the work that all classes together bring to each of its servers.',
  draw: () => ({ panels: [{ kind: 'diagram' }] }),
};
