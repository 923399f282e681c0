import { count } from '#framework';
import { phasesInSeries } from '#math/phase-type';
import { gamma } from '#simulation/variates';
import { erlangMixture, erlangMoment } from '../erlang-mixture';
import type { DistributionKind } from '../kind';
import { gammaTransforms } from '../transforms/gamma';

export const erlang: DistributionKind<{ stages: number }, 'phaseType' | 'partialMoments'> = {
  label: 'Erlang',
  fields: {
    stages: count({
      label: 'Stages',
      symbol: 'k',
      help: 'The time is a sum of k exponential stages with the same rate. Its squared coefficient of variation (SCV) is 1/k.',
      default: 2,
      limit: 1000,
      slider: { min: 1, max: 6 },
    }),
  },
  symbol: ({ stages }) => `E${String(stages).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])}`,
  moment: ({ stages }, power) => erlangMoment(stages, stages, power),
  sampler:
    ({ stages }, random) =>
    () =>
      gamma(random, stages) / stages,
  transforms: ({ stages }) => gammaTransforms(1 / stages),
  phaseType: ({ stages }) => phasesInSeries(new Array<number>(stages).fill(stages)),
  partialMoments: ({ stages }) => erlangMixture(stages, [{ probability: 1, rate: stages }]),
};

export const exponential: DistributionKind<unknown, 'phaseType' | 'partialMoments'> = {
  label: 'Exponential',
  fields: {},
  symbol: () => 'M',
  moment: (_, power) => erlang.moment({ stages: 1 }, power),
  sampler: (_, random) => () => random.exponential(),
  transforms: () => gammaTransforms(1),
  phaseType: () => erlang.phaseType({ stages: 1 }),
  partialMoments: () => erlang.partialMoments({ stages: 1 }),
};
