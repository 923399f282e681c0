import type { DistributionKind } from '../kind';

export const constant: DistributionKind<unknown, 'partialMoments'> = {
  label: 'Constant',
  fields: {},
  symbol: () => 'D',
  moment: () => 1,
  sampler: () => () => 1,
  partialMoments: () => ({
    least: 1,
    most: 1,
    upTo: (_, x) => Number(x >= 1),
    over: (_, x) => Number(x < 1),
    density: () => 0,
  }),
};
