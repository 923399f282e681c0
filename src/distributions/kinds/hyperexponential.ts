import { ratio } from '#framework';
import { sum } from '#math/grid';
import { type Branch, erlangMixture, erlangMoment } from '../erlang-mixture';
import { type DistributionKind, MAX_SCV } from '../kind';
import { phaseTransforms } from '../transforms/phases';

/** Balanced means: the common short branch and the rare long one each carry half of the mean. */
function branchesOf(scv: number): Branch[] {
  // This is (1 − √((scv − 1)/(scv + 1)))/2, in a form that does not cancel.
  const rare = 1 / ((scv + 1) * (1 + Math.sqrt((scv - 1) / (scv + 1))));
  return [1 - rare, rare].map((probability) => ({ probability, rate: 2 * probability }));
}

export const hyperexponential: DistributionKind<{ scv: number }, 'phaseType' | 'partialMoments'> = {
  label: 'Hyperexponential',
  fields: {
    scv: ratio({
      label: 'SCV',
      symbol: 'C²',
      help: 'The squared coefficient of variation: the variance divided by the squared mean. The two exponential phases have balanced means, so each contributes half of the mean.',
      default: 4,
      min: 1,
      limit: MAX_SCV,
      slider: { min: 1, max: 30, log: true },
    }),
  },
  symbol: () => 'H₂',
  moment: ({ scv }, power) =>
    sum(branchesOf(scv).map(({ probability, rate }) => probability * erlangMoment(1, rate, power))),
  sampler({ scv }, random) {
    const [short, long] = branchesOf(scv);
    return () => random.exponential() / (random.uniform() < short.probability ? short.rate : long.rate);
  },
  transforms: (fields) => phaseTransforms(hyperexponential.phaseType(fields)),
  phaseType({ scv }) {
    const [short, long] = branchesOf(scv);
    return {
      b: [short.probability, long.probability],
      S: [
        [-short.rate, 0],
        [0, -long.rate],
      ],
    };
  },
  partialMoments: ({ scv }) => erlangMixture(1, branchesOf(scv)),
};
