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
      `The balanced-system bound, which gives every station the ${demand} service demand. It needs product form, one class and single servers.`,
    ),
    relevant: ({ stations, classes }) =>
      (classes.length === 1 || classes.filter((jobClass) => !isOpen(jobClass)).length === 1) &&
      stations.every((station) => !hasQueue(station) || serversOf(station) === 1),
  };
}

/** The bounds that an open class has too. */
export function responseBounds(time: string) {
  return {
    responseLowerBound: bound(
      `Lower bound on ${time}`,
      'time',
      'The optimistic asymptotic bound. At best no job waits, until a closed class has enough jobs to saturate the bottleneck.',
    ),
    balancedResponseLowerBound: balanced(`Balanced lower bound on ${time}`, 'time', 'mean'),
    balancedResponseUpperBound: balanced(`Balanced upper bound on ${time}`, 'time', 'largest'),
  } satisfies Measures;
}

export const bounds = {
  saturationPopulation: {
    label: 'Population at saturation',
    symbol: 'N*',
    definition:
      'The population $(D + Z)/D_{\\max}$ at which the two asymptotes of a class’s throughput meet, where $D_{\\max}$ is the largest service demand per server. With more jobs, some must wait.',
    along: ['classes'],
    absent: 'none',
  },
  throughputLowerBound: bound(
    'Lower bound on throughput',
    'rate',
    'The pessimistic asymptotic bound. At worst a job waits for all the others at every station.',
  ),
  throughputUpperBound: bound(
    'Upper bound on throughput',
    'rate',
    'The optimistic asymptotic bound. At best no job waits, until there are enough jobs to saturate the bottleneck.',
  ),
  balancedThroughputLowerBound: balanced('Balanced lower bound on throughput', 'rate', 'largest'),
  balancedThroughputUpperBound: balanced('Balanced upper bound on throughput', 'rate', 'mean'),
  responseUpperBound: bound(
    'Upper bound on response time',
    'time',
    'The pessimistic asymptotic bound. At worst a job waits for all the others at every station.',
  ),
  ...responseBounds('response time'),
} satisfies Measures;
