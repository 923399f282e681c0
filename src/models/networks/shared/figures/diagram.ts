import type { NetworkFigure } from './figure';

export const diagram: NetworkFigure = {
  title: 'The network, its flows and its bottleneck',
  notice:
    'The bottleneck is the station with the highest utilization. It need not be the slowest or the most ' +
    'visited: what counts is the total service demand that the classes place on each of its servers.',
  draw: () => ({ panels: [{ kind: 'diagram' }] }),
};
