import type { Measure } from '#framework';
import { isOpen } from '../parameters/classes';
import { hasQueue, type NetworkParams, serversOf } from '../parameters/network';
import type { Measures } from './stations';

type Declared = Measure<NetworkParams>;

function bound(label: string, dimension: 'rate' | 'time', definition: string): Declared {
  return { label, definition, dimension, along: ['classes'], absent: 'no bound' };
}

function balanced(label: string, dimension: 'rate' | 'time', demand: 'mean' | 'largest'): Declared {
  return {
    ...bound(
      label,
      dimension,
      `From a network of equal stations, each with the ${demand} demand. It needs product form, one class and single servers.`,
    ),
    relevant: ({ stations, classes }) =>
      (classes.length === 1 || classes.filter((jobClass) => !isOpen(jobClass)).length === 1) &&
      stations.every((station) => !hasQueue(station) || serversOf(station) === 1),
  };
}

/** The bounds that an open class has too. */
export const responseBounds = {
  responseLowerBound: bound(
    'Least response time',
    'time',
    'The asymptotic bound: no job waits, or for a closed class the bottleneck is never idle, whichever is longer.',
  ),
  balancedResponseLowerBound: balanced('Least response time, balanced', 'time', 'mean'),
  balancedResponseUpperBound: balanced('Most response time, balanced', 'time', 'largest'),
} satisfies Measures;

export const bounds = {
  throughputLowerBound: bound(
    'Least throughput',
    'rate',
    'The asymptotic bound: each job meets all the others at every queue.',
  ),
  throughputUpperBound: bound(
    'Most throughput',
    'rate',
    'The asymptotic bound: no job waits, or the bottleneck is never idle, whichever is less.',
  ),
  balancedThroughputLowerBound: balanced('Least throughput, balanced', 'rate', 'largest'),
  balancedThroughputUpperBound: balanced('Most throughput, balanced', 'rate', 'mean'),
  responseUpperBound: bound(
    'Most response time',
    'time',
    'The asymptotic bound: each job meets all the others at every queue.',
  ),
  ...responseBounds,
} satisfies Measures;
