import { duration } from '#framework';
import { affine, phi, plus, times } from '#math/complex';
import { clamp, sum, wholeNumbers } from '#math/grid';
import type { DistributionKind } from '../kind';
import { densityTransforms } from '../transforms/density';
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
  transforms(bounds) {
    const [a, b] = [bounds.low, bounds.high].map((end) => end / meanOf(bounds));
    const width = b - a;
    if (width < 1e-9) return constant.transforms({});
    const [from, to] = [Math.max(Math.log(a), -170), Math.log(b)];
    const whole = Math.exp(from) * Math.expm1(to - from);
    // The time is a constant a plus a uniform time from 0, and each has a closed form.
    return densityTransforms({ density: (u) => Math.exp(u) / whole, from, to, step: 2 }, (s) => {
      const [shift, spread] = [affine(0, -a, s), affine(0, -width, s)];
      const apart = plus(affine(0, a * a, phi(2, shift)), affine(0, width * width, phi(3, spread)));
      return plus(apart, affine(0, a * width, times(phi(1, shift), phi(2, spread))));
    });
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
