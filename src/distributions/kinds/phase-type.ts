import { sum } from '#math/grid';
import { phaseTypeFaults, phaseTypeMoments, trimPhaseType, withMean } from '#math/phase-type';
import { pickWeighted } from '#simulation/variates';
import type { DistributionKind } from '../kind';
import { MAX_ORDER, matrixField, phaseSampler, SIGNED_RATE, withRangeFault } from '../matrices';
import { phaseTransforms } from '../transforms/phases';

/** The work in Makimoto's Figs. 4 to 6, and the default of this kind. Its mean is 0.2. */
export const PAPER_WORK = {
  kind: 'ph' as const,
  b: [0.1, 0.9],
  S: [
    [-1, 0],
    [0, -9],
  ],
};

export const ph: DistributionKind<{ b: number[]; S: number[][] }, 'phaseType'> = {
  label: 'Phase-type (matrices)',
  fields: {
    b: {
      kind: 'vector',
      label: 'b',
      help: 'The initial distribution: the probability of starting in each phase. The entries sum to 1.',
      entry: { min: 0, max: 1, slider: { min: 0, max: 1 } },
      limit: MAX_ORDER,
      default: PAPER_WORK.b,
    },
    S: matrixField(
      'S',
      'The subgenerator: the transition rates between phases. If a row sums to less than 0, the shortfall is the rate of absorption from that phase, which ends the time.',
      SIGNED_RATE,
      ...PAPER_WORK.S,
    ),
  },
  symbol: ({ b, S }) => (b.length === 2 && S[0][1] === 0 && S[1][0] === 0 ? 'H₂' : 'PH'),
  moment: (given, power) => phaseTypeMoments(ph.phaseType(given), power)[power - 1],
  sampler({ b, S }, random) {
    // When one time ends, the next begins in a phase drawn from b.
    const restarts = S.map((row) => b.map((probability) => Math.max(-sum(row), 0) * probability));
    const first = Math.max(pickWeighted(random, b), 0);
    return phaseSampler({ D0: S, D1: restarts }, first, phaseTypeMoments({ b, S }, 1)[0], random);
  },
  transforms: (given) => phaseTransforms(ph.phaseType(given)),
  phaseType: (given) => withMean(trimPhaseType(given), 1),
  faults: (given) => withRangeFault(phaseTypeFaults(given), given.S),
};
