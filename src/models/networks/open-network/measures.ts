import type { Path } from '#framework';
import { arrivalMeasures } from '../shared/measures/arrivals';
import { responseBounds } from '../shared/measures/bounds';
import { type Measures, slotMeasures, stationMeasures } from '../shared/measures/stations';
import { GROSS_HARRIS } from '../shared/notation';
import { hasFiniteCapacity } from '../shared/parameters/capacity';
import { isDecomposed } from '../shared/parameters/network';
import { isApproximate } from '../shared/solver';
import type { OpenParams } from './parameters';

const OF_DECOMPOSITION = { along: ['stations'], relevant: isDecomposed };

const declared = {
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
  stationArrivalScv: {
    label: 'Arrival SCV',
    symbol: 'C_{a}²',
    definition: 'The SCV of the times between arrivals at the station, from outside and from other stations together.',
    ...OF_DECOMPOSITION,
  },
  stationServiceScv: {
    label: 'Service SCV',
    symbol: 'C_{s}²',
    definition:
      'The SCV of the station’s service times, over all classes. A difference between the classes’ means adds to it.',
    ...OF_DECOMPOSITION,
  },
  stationDepartureScv: {
    label: 'Departure SCV',
    symbol: 'C_{d}²',
    definition: 'The SCV of the times between departures from the station.',
    ...OF_DECOMPOSITION,
  },
  ...arrivalMeasures,
  ...slotMeasures,
  ...responseBounds('time in system'),
} satisfies Measures;

/** The decomposition approximates these. The flows and utilizations come from the traffic equations, and stay exact. */
const APPROXIMATED: (keyof typeof declared)[] = [
  'meanResponseTime',
  'totalJobs',
  'classResponseTime',
  'stationJobs',
  'stationResponseTime',
  'stationQueue',
  'stationWaitingTime',
  'meanJobs',
  'responseTime',
  'stationArrivalScv',
  'stationDepartureScv',
  'netJobs',
];

export const measures = {
  ...declared,
  ...Object.fromEntries(APPROXIMATED.map((id) => [id, { ...declared[id], approximate: isApproximate }])),
};

export function row(params: OpenParams): Path[] {
  const limit = hasFiniteCapacity(params) ? 'lossProbability' : 'maxArrivalRate';
  return ['meanResponseTime', 'totalJobs', 'totalThroughput', limit, 'bottleneckUtilization'];
}
