import { ratio } from '#framework';
import { clamp } from '#math/grid';
import type { DistributionKind } from '../kind';
import { paretoTransforms } from '../transforms/pareto';

export const pareto: DistributionKind<{ alpha: number; spread: number }, 'partialMoments'> = {
  label: 'Bounded Pareto',
  fields: {
    alpha: ratio({
      label: 'Tail index',
      symbol: 'α',
      help: 'The density is proportional to the size raised to the power −α − 1. The smaller α is, the heavier the tail, and the more of the work comes from a few large jobs.',
      default: 1.5,
      min: 0.01,
      limit: 100,
      slider: { min: 0.8, max: 3 },
    }),
    spread: ratio({
      label: 'Ratio of bounds',
      help: 'The largest possible size divided by the smallest.',
      default: 1000,
      min: 1.001,
      limit: 1e12,
      slider: { min: 10, max: 1e6, log: true },
    }),
  },
  symbol: () => 'G',
  moment: (fields, power) => pareto.partialMoments(fields).upTo(power, Number.POSITIVE_INFINITY),
  sampler({ alpha, spread }, random) {
    const { least } = pareto.partialMoments({ alpha, spread });
    const beyond = spread ** -alpha;
    return () => least * (beyond + (1 - beyond) * random.uniform()) ** (-1 / alpha);
  },
  transforms: (fields) => paretoTransforms(fields.alpha, pareto.partialMoments(fields)),
  partialMoments({ alpha, spread }) {
    const end = Math.log(spread);
    const scale = alpha / -Math.expm1(-alpha * end);
    /** E[U^power; from < ln U ≤ to], where U is the size divided by the smallest size. */
    const between = (power: number, from: number, to: number): number => {
      const exponent = power - alpha;
      return (
        scale * Math.exp(exponent * from) * (exponent === 0 ? to - from : Math.expm1(exponent * (to - from)) / exponent)
      );
    };
    const least = 1 / between(1, 0, end);
    const logU = (x: number): number => clamp(Math.log(x / least), 0, end);
    return {
      least,
      most: least * spread,
      upTo: (power, x) => least ** power * between(power, 0, logU(x)),
      over: (power, x) => least ** power * between(power, logU(x), end),
      density: (x) => (x < least || x > least * spread ? 0 : (scale / x) * (x / least) ** -alpha),
    };
  },
};
