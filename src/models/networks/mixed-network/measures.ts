import type { Path } from '#framework';
import { indicesWhere } from '#math/reachable';
import { arrivalMeasures } from '../shared/measures/arrivals';
import { bounds } from '../shared/measures/bounds';
import { byTheMethod, cycleMeasures } from '../shared/measures/cycles';
import { type Measures, slotMeasures, stationMeasures } from '../shared/measures/stations';
import { LAZOWSKA } from '../shared/notation';
import { isOpen } from '../shared/parameters/classes';
import type { MixedParams } from './parameters';

export const measures = {
  ...byTheMethod({
    meanResponseTime: {
      label: 'Overall response time',
      symbol: 'R',
      definition: 'The mean of the classes’ response times, weighted by their throughputs.',
      dimension: 'time',
      absent: 'no jobs',
    },
    totalThroughput: {
      label: 'Total throughput',
      symbol: 'X',
      definition: 'The sum of the throughputs of all classes, open and closed.',
      dimension: 'rate',
    },
    totalJobs: {
      label: 'Mean number in system',
      symbol: 'Q',
      definition: 'The mean number of jobs in the network, of both open and closed classes.',
    },
    throughput: {
      label: 'Throughput',
      symbol: 'X_{c}',
      definition:
        'For a closed class, the rate at which it completes cycles. For an open class, its arrival rate minus its loss rate.',
      dimension: 'rate',
      along: ['classes'],
    },
    classResponseTime: {
      label: 'Response time',
      symbol: 'R_{c}',
      definition:
        'For an open class, the mean time that a job spends in the network. For a closed class, the mean time of a cycle excluding the think time, which is the time at delay stations.',
      dimension: 'time',
      along: ['classes'],
      absent: 'no jobs',
    },
    ...stationMeasures(LAZOWSKA),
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
