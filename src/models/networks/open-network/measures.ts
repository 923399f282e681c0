import type { Path } from '#framework';
import { arrivalMeasures } from '../shared/measures/arrivals';
import { responseBounds } from '../shared/measures/bounds';
import { type Measures, slotMeasures, stationMeasures } from '../shared/measures/stations';
import { hasFiniteCapacity } from '../shared/parameters/capacity';
import type { OpenParams } from './parameters';

export const measures = {
  meanResponseTime: {
    label: 'Mean response time',
    symbol: 'R',
    definition:
      'The mean time from a job’s arrival until it leaves the network, over all classes. Jobs turned away at the door do not count.',
    dimension: 'time',
    absent: 'no arrivals',
  },
  totalJobs: { label: 'Jobs in the network', symbol: 'L', definition: 'The mean number of jobs at all stations.' },
  totalThroughput: {
    label: 'Throughput',
    symbol: 'λ',
    definition: 'The rate at which jobs finish: the total arrival rate, less that of the jobs lost.',
    dimension: 'rate',
  },
  classResponseTime: {
    label: 'Response time by class',
    symbol: 'R_{k}',
    definition: 'The mean time that a job of class $k$ spends in the network.',
    dimension: 'time',
    along: ['classes'],
    absent: 'no arrivals',
  },
  ...stationMeasures,
  ...arrivalMeasures,
  ...slotMeasures,
  ...responseBounds,
} satisfies Measures;

export function row(params: OpenParams): Path[] {
  const limit = hasFiniteCapacity(params) ? 'lossProbability' : 'maxArrivalRate';
  return ['meanResponseTime', 'totalJobs', 'totalThroughput', limit, 'bottleneckUtilization'];
}
