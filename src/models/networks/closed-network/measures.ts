import type { Path } from '#framework';
import { bounds } from '../shared/measures/bounds';
import { byTheMethod, cycleMeasures } from '../shared/measures/cycles';
import { type Measures, stationMeasures } from '../shared/measures/stations';
import { jobsWaitForMemory } from '../shared/parameters/memory';
import type { ClosedParams } from './parameters';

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
      definition:
        'The mean time that a cycle spends at stations with a queue or waiting for memory, so without thinking at delays.',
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
      definition: 'The mean time that a cycle of class $k$ spends away from the delays: $N_k/X_k - Z_k$.',
      dimension: 'time',
      along: ['classes'],
      absent: 'no jobs',
    },
    ...stationMeasures,
  }),
  ...cycleMeasures,
  ...bounds,
} satisfies Measures;

export function row(params: ClosedParams): Path[] {
  const waiting = jobsWaitForMemory(params) ? ['awaitingMemory'] : [];
  return ['totalThroughput', 'meanResponseTime', 'bottleneckUtilization', 'memoryUsed', ...waiting];
}
