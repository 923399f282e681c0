import type { Figure } from '../../../../framework';

export function diagramFigure<P>(uses: Figure<P>['uses']): Figure<P> {
  return {
    title: 'The network, its flows and its bottleneck',
    notice:
      'An arrow’s width and number give its flow, in jobs a unit of time. The bar under a station is its ' +
      'utilization, split by class. The bottleneck need not be the slowest station, nor the most visited: what ' +
      'counts is the product of the two, for each server.',
    uses,
    draw: () => ({ panels: [{ kind: 'diagram' }] }),
  };
}
