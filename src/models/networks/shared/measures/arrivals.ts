import { hasFiniteCapacity } from '../parameters/capacity';
import { isOpen } from '../parameters/classes';
import type { NetworkParams } from '../parameters/network';
import type { Measures } from './stations';

const canLose = (params: NetworkParams): boolean => hasFiniteCapacity(params) && params.classes.some(isOpen);

/** The measures of jobs that come from outside. */
export const arrivalMeasures = {
  maxArrivalRate: {
    label: 'Maximum arrival rate',
    symbol: 'λ_{max}',
    definition:
      'The total arrival rate at which the external arrivals alone saturate a station, if the classes keep their proportions.',
    dimension: 'rate',
    evenIfUnstable: true,
    absent: 'no limit',
    relevant: (params) => !hasFiniteCapacity(params),
  },
  offeredLoad: {
    label: 'Offered load per server',
    definition:
      'The utilization that the external arrivals would cause if no job were lost. It may exceed 1. At a load-dependent station it is measured against the last service rate.',
    along: ['stations'],
    evenIfUnstable: true,
  },
  lossProbability: {
    label: 'Loss probability',
    definition: 'The fraction of arriving jobs that are lost because they find a station full, on arrival or later.',
    probability: true,
    absent: 'no arrivals',
    relevant: canLose,
  },
  lossRate: {
    label: 'Loss rate',
    definition: 'The rate at which jobs are lost because this station is full.',
    dimension: 'rate',
    along: ['stations'],
    relevant: canLose,
  },
} satisfies Measures;
