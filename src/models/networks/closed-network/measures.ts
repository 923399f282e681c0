import type { Path } from '#framework';
import { bounds } from '../shared/measures/bounds';
import { byTheMethod, cycleMeasures } from '../shared/measures/cycles';
import { type Measures, stationMeasures } from '../shared/measures/stations';
import { LAZOWSKA } from '../shared/notation';
import { jobsWaitForMemory } from '../shared/parameters/memory';
import type { ClosedParams } from './parameters';

const declared = {
  ...byTheMethod({
    totalThroughput: {
      label: 'Throughput',
      symbol: 'X',
      definition: 'The rate at which jobs complete cycles, over all classes.',
      dimension: 'rate',
    },
    meanResponseTime: {
      label: 'Response time',
      symbol: 'R',
      definition:
        'The mean time per cycle that a job spends in queue, in service or waiting for memory. It excludes the think ' +
        'time $Z$, which is the time at delay stations: $R = N/X - Z$.',
      dimension: 'time',
      absent: 'no jobs',
    },
    throughput: {
      label: 'Throughput by class',
      symbol: 'X_{c}',
      definition: 'The rate at which class $c$ completes cycles. A cycle makes $V_{c,k}$ visits to station $k$.',
      dimension: 'rate',
      along: ['classes'],
    },
    classResponseTime: {
      label: 'Response time by class',
      symbol: 'R_{c}',
      definition: 'The mean time of a cycle of class $c$, excluding its think time: $R_c = N_c/X_c - Z_c$.',
      dimension: 'time',
      along: ['classes'],
      absent: 'no jobs',
    },
    ...stationMeasures(LAZOWSKA),
  }),
  ...cycleMeasures,
  ...bounds,
} satisfies Measures;

/** With one class, each of these repeats a total or is a detail that the working shows. */
const FOR_SEVERAL_CLASSES = [
  'throughput',
  'classResponseTime',
  'arrivalRate',
  'utilization',
  'meanJobs',
  'responseTime',
  'log10Constant',
  'throughputLowerBound',
  'responseUpperBound',
  'balancedThroughputLowerBound',
  'balancedThroughputUpperBound',
  'balancedResponseLowerBound',
  'balancedResponseUpperBound',
] as const;

export const measures: Measures<keyof typeof declared> = { ...declared };
for (const id of FOR_SEVERAL_CLASSES) {
  const { relevant = () => true } = measures[id];
  measures[id] = { ...measures[id], relevant: (params) => params.classes.length > 1 && relevant(params) };
}

export function row(params: ClosedParams): Path[] {
  const used = params.memory === undefined ? [] : ['memoryUsed'];
  const waiting = jobsWaitForMemory(params) ? ['awaitingMemory'] : [];
  return ['totalThroughput', 'meanResponseTime', 'bottleneckUtilization', ...used, ...waiting];
}
