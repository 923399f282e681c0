import type { Measure } from '../../../framework';
import { stationMeasures } from '../shared/measures';
import type { ClosedParams } from './parameters';

type Measures<Id extends string> = Record<Id, Measure<ClosedParams>>;

function byTheMethod<Id extends string>(declared: Measures<Id>): Measures<Id> {
  const approximate = (params: ClosedParams): boolean => params.method === 'approximate';
  const entries = Object.entries<Measure<ClosedParams>>(declared);
  return Object.fromEntries(entries.map(([id, measure]) => [id, { ...measure, approximate }])) as Measures<string>;
}

export const measures = {
  ...byTheMethod({
    totalThroughput: {
      label: 'Total throughput',
      symbol: 'X',
      definition: 'The cycles that all classes together complete in a unit of time.',
      dimension: 'rate',
    },
    meanResponseTime: {
      label: 'Mean response time',
      symbol: 'R',
      definition: 'The mean time that a cycle spends at stations with a queue, so without thinking at delays.',
      dimension: 'time',
      absent: 'no jobs',
    },
    throughput: {
      label: 'Throughput by class',
      symbol: 'X_{k}',
      definition:
        'The cycles that class $k$ completes in a unit of time. A cycle makes $v_{ki}$ visits to station $i$.',
      dimension: 'rate',
      along: ['classes'],
    },
    classResponseTime: {
      label: 'Response time by class',
      symbol: 'R_{k}',
      definition: 'The mean time that a cycle of class $k$ spends at stations with a queue: $N_k/X_k - Z_k$.',
      dimension: 'time',
      along: ['classes'],
      absent: 'no jobs',
    },
    cycleTime: {
      label: 'Cycle time',
      definition: 'The mean time of a whole cycle of class $k$, delays included: $N_k/X_k$.',
      dimension: 'time',
      along: ['classes'],
      absent: 'no jobs',
    },
    ...stationMeasures,
  }),
  memoryUsed: { label: 'Memory used', definition: 'The memory that the jobs hold: $\\sum_k N_k m_k$.' },
  log10Constant: {
    label: 'Log of the constant',
    symbol: 'log_{10} G',
    definition: 'The logarithm of $G(N)$, the paper’s $C$. The constant itself often overflows a double.',
    absent: 'exact methods only',
  },
} satisfies Measures<string>;
