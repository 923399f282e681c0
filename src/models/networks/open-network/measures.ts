import type { Path } from '#framework';
import { arrivalMeasures } from '../shared/measures/arrivals';
import { responseBounds } from '../shared/measures/bounds';
import { type Measures, slotMeasures, stationMeasures } from '../shared/measures/stations';
import { GROSS_HARRIS } from '../shared/notation';
import { hasFiniteCapacity } from '../shared/parameters/capacity';
import type { OpenParams } from './parameters';

export const measures = {
  meanResponseTime: {
    label: 'Mean time in system',
    symbol: 'W',
    definition:
      'The mean time from a job’s arrival until it leaves the network, over all classes. Jobs that are lost on arrival do not count.',
    dimension: 'time',
    absent: 'no arrivals',
  },
  totalJobs: {
    label: 'Mean number in system',
    symbol: 'L',
    definition: 'The mean number of jobs at all stations, including those in service.',
  },
  totalThroughput: {
    label: 'Throughput',
    symbol: 'λ_{eff}',
    definition: 'The rate at which jobs finish: the total arrival rate minus the loss rate.',
    dimension: 'rate',
  },
  classResponseTime: {
    label: 'Mean time in system by class',
    symbol: 'W_{k}',
    definition: 'The mean time that a job of class $k$ spends in the network.',
    dimension: 'time',
    along: ['classes'],
    absent: 'no arrivals',
  },
  ...stationMeasures(GROSS_HARRIS),
  ...arrivalMeasures,
  ...slotMeasures,
  ...responseBounds('time in system'),
} satisfies Measures;

export function row(params: OpenParams): Path[] {
  const limit = hasFiniteCapacity(params) ? 'lossProbability' : 'maxArrivalRate';
  return ['meanResponseTime', 'totalJobs', 'totalThroughput', limit, 'bottleneckUtilization'];
}
