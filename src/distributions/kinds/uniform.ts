import { duration } from '#framework';
import { clamp, sum, wholeNumbers } from '#math/grid';
import type { DistributionKind } from '../kind';
import { constant } from './constant';

type Bounds = { low: number; high: number };

const meanOf = ({ low, high }: Bounds): number => (low + high) / 2;

/** The mean of x^power over an interval, as a sum in which nothing cancels. */
function meanPower(from: number, to: number, power: number): number {
  return sum(wholeNumbers(0, power).map((k) => from ** k * to ** (power - k))) / (power + 1);
}

export const uniform: DistributionKind<Bounds, 'partialMoments'> = {
  label: 'Uniform',
  fields: {
    low: duration({ label: 'Shortest', symbol: 'a', default: 0.5, min: 0, slider: { min: 0, max: 2 } }),
    high: duration({ label: 'Longest', symbol: 'b', default: 1.5, slider: { min: 0, max: 3 } }),
  },
  symbol: ({ low, high }) => (low === high ? 'D' : 'G'),
  faults: ({ low, high }) =>
    low > high
      ? [{ at: ['high'], message: 'the longest time is below the shortest. Raise it, or lower the shortest.' }]
      : [],
  own: (bounds) => ({ mean: meanOf(bounds), scv: ((bounds.high - bounds.low) / meanOf(bounds)) ** 2 / 12 }),
  moment: (bounds, power) => meanPower(bounds.low / meanOf(bounds), bounds.high / meanOf(bounds), power),
  sampler({ low, high }, random) {
    const mean = meanOf({ low, high });
    return () => (low + (high - low) * random.uniform()) / mean;
  },
  partialMoments(bounds) {
    const [a, b] = [bounds.low, bounds.high].map((end) => end / meanOf(bounds));
    if (b - a < 1e-9) return constant.partialMoments({});
    const between = (power: number, from: number, to: number): number =>
      ((to - from) / (b - a)) * meanPower(from, to, power);
    return {
      least: Math.max(a, 1e-15),
      most: b,
      upTo: (power, x) => between(power, a, clamp(x, a, b)),
      over: (power, x) => between(power, clamp(x, a, b), b),
      density: (x) => (x < a || x > b ? 0 : 1 / (b - a)),
    };
  },
};
