import { atomicMoments } from '../atoms';
import type { DistributionKind } from '../kind';
import { gammaTransforms } from '../transforms/gamma';

export const constant: DistributionKind<unknown, 'partialMoments'> = {
  label: 'Constant',
  fields: {},
  symbol: () => 'D',
  moment: () => 1,
  sampler: () => () => 1,
  transforms: () => gammaTransforms(0),
  partialMoments: () => atomicMoments([{ at: 1, probability: 1 }]),
};
