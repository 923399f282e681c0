import { arrivalProcessFaults, arrivalRate, trimArrivalProcess, withRate } from '#math/arrival-process';
import type { ProcessKind } from '../kind';
import { matrixField, phaseSampler, RATE, SIGNED_RATE, withRangeFault } from '../matrices';

/** Any Markovian arrival process, given by its matrices. */
export const map: ProcessKind<{ D0: number[][]; D1: number[][] }> = {
  label: 'MAP (matrices)',
  fields: {
    D0: matrixField(
      'D0',
      'The rates of the phase transitions without an arrival. D0 + D1 is a generator, so each of its rows sums to 0.',
      SIGNED_RATE,
      [-9, 1],
      [1, -2],
    ),
    D1: matrixField('D1', 'The rates of the transitions that bring an arrival.', RATE, [8, 0], [0, 1]),
  },
  symbol: () => 'MAP',
  sampler: (given, random) => phaseSampler(given, 0, 1 / arrivalRate(given), random),
  matrices: (given) => withRate(trimArrivalProcess(given), 1),
  faults: (given) => withRangeFault(arrivalProcessFaults(given), [...given.D0, ...given.D1]),
};
