import type { NetworkFigure } from './figure';

export const diagram: NetworkFigure = {
  title: 'The network, its flows and its bottleneck',
  notice:
    'The bottleneck need not be the slowest station, nor the most visited: what counts is the product of visits and ' +
    'service time, for each server.',
  draw: () => ({ panels: [{ kind: 'diagram' }] }),
};
