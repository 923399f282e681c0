import type { Path } from '#framework';
import { indicesWhere } from '#math/reachable';
import { arrivalMeasures } from '../shared/measures/arrivals';
import { bounds } from '../shared/measures/bounds';
import { byTheMethod, cycleMeasures } from '../shared/measures/cycles';
import { type Measures, slotMeasures, stationMeasures } from '../shared/measures/stations';
import { isOpen } from '../shared/parameters/classes';
import type { MixedParams } from './parameters';

export const measures = {
  ...byTheMethod({
    meanResponseTime: {
      label: 'Mean response time',
      symbol: 'R',
      definition: 'The mean of the classes’ response times, weighted by their throughputs.',
      dimension: 'time',
      absent: 'no jobs',
    },
    totalThroughput: {
      label: 'Total throughput',
      symbol: 'X',
      definition: 'The jobs and the cycles that all classes together complete in a unit of time.',
      dimension: 'rate',
    },
    totalJobs: {
      label: 'Jobs in the network',
      symbol: 'L',
      definition: 'The mean number of jobs of all classes, the circulating ones included.',
    },
    throughput: {
      label: 'Throughput',
      symbol: 'X_{k}',
      definition:
        'The cycles that a closed class completes in a unit of time. For an open class, its arrival rate less its losses.',
      dimension: 'rate',
      along: ['classes'],
    },
    classResponseTime: {
      label: 'Response time',
      symbol: 'R_{k}',
      definition:
        'For an open class, a job’s whole time in the network. For a closed one, a cycle’s time away from the delays.',
      dimension: 'time',
      along: ['classes'],
      absent: 'no jobs',
    },
    ...stationMeasures,
    ...slotMeasures,
  }),
  ...arrivalMeasures,
  ...cycleMeasures,
  ...bounds,
} satisfies Measures;

/** The first open class beside the first closed one. */
export function row({ classes }: MixedParams): Path[] {
  const [[open], [closed]] = [true, false].map((kind) =>
    indicesWhere(classes, (jobClass) => isOpen(jobClass) === kind),
  );
  return [
    ...(open === undefined ? [] : [`classResponseTime.${open}`]),
    ...(closed === undefined ? ['totalJobs'] : [`classResponseTime.${closed}`, `throughput.${closed}`]),
    'bottleneckUtilization',
  ];
}
