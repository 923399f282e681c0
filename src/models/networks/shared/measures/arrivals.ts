import { hasFiniteCapacity } from '../parameters/capacity';
import { isOpen } from '../parameters/classes';
import type { NetworkParams } from '../parameters/network';
import type { Measures } from './stations';

const canLose = (params: NetworkParams): boolean => hasFiniteCapacity(params) && params.classes.some(isOpen);

/** The measures of jobs that come from outside. */
export const arrivalMeasures = {
  maxArrivalRate: {
    label: 'Capacity',
    symbol: 'λ_{max}',
    definition: 'The total arrival rate, in the present proportions, at which the arrivals alone saturate a station.',
    dimension: 'rate',
    evenIfUnstable: true,
    absent: 'no limit',
    relevant: (params) => !hasFiniteCapacity(params),
  },
  offeredLoad: {
    label: 'Offered load',
    symbol: 'ρ_{i}',
    definition:
      'The work that the arrivals would bring each server if no job were lost. With speeds, as a share of the last.',
    along: ['stations'],
    evenIfUnstable: true,
  },
  lossProbability: {
    label: 'Share lost',
    definition: 'The share of arriving jobs that find no place at some station, on arrival or later.',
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
