import { ratio } from '#framework';
import { gamma as gammaVariate } from '#simulation/variates';
import { type DistributionKind, MAX_SCV } from '../kind';
import { gammaTransforms } from '../transforms/gamma';

/** Below this the standard deviation is a millionth of the mean, and a gamma variate is lost in rounding. */
export const CONSTANT_SCV = 1e-12;

/** Constant at an SCV of 0, and exponential at 1. A parameter that is only an SCV stands for this kind. */
export const gamma: DistributionKind<{ scv: number }> = {
  label: 'Gamma',
  fields: {
    scv: ratio({
      label: 'SCV',
      symbol: 'C²',
      help: 'The squared coefficient of variation: the variance divided by the squared mean. It is 0 for a constant time, and 1 for an exponential one.',
      default: 2,
      limit: MAX_SCV,
      slider: { min: 0, max: 8 },
    }),
  },
  symbol: ({ scv }) => (scv === 0 ? 'D' : scv === 1 ? 'M' : 'G'),
  moment: ({ scv }, power) => (power === 1 ? 1 : (1 + (power - 1) * scv) * gamma.moment({ scv }, power - 1)),
  transforms: ({ scv }) => gammaTransforms(scv),
  sampler({ scv }, random) {
    if (scv < CONSTANT_SCV) return () => 1;
    return scv === 1 ? () => random.exponential() : () => scv * gammaVariate(random, 1 / scv);
  },
};
