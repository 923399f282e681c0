import { affine, type Complex, exp, minus, ONE, over, plus, real, size, times } from '#math/complex';
import { clamp } from '#math/grid';
import { forGaussNodes } from '#math/quadrature';
import type { PartialMoments, Transforms } from '../kind';
import { densityTransforms } from './density';

/**
 * The complex transform is taken in three parts: a power series where |sx| is below 1, an asymptotic series where it is
 * large, and quadrature over the few oscillations between.
 */
export function paretoTransforms(alpha: number, parts: PartialMoments): Transforms {
  const { least, upTo, over: above } = parts;
  // Past this, the density underflows.
  const most = Math.min(parts.most, least * Math.exp(690 / alpha));
  const [from, to, step] = [Math.log(least), Math.log(most), Math.min(2 / alpha, 1)];
  const peak = least * parts.density(least);
  const density = (u: number): number => peak * Math.exp(-alpha * (u - from));

  /** ∫ exp(−sy) f(y) dy from x on, by parts, as if the density had no upper end. */
  const onwards = (s: Complex, x: number): Complex => {
    const inverse = over(real(1 / x), s);
    let [total, term] = [ONE, ONE];
    for (let k = 1; k < 48 && size(term) > 1e-17; k++) {
      term = times(term, affine(0, -(alpha + k), inverse));
      total = plus(total, term);
    }
    return times(times(total, exp(affine(0, -x, s))), affine(0, density(Math.log(x)), inverse));
  };

  return densityTransforms({ density, from, to, step }, (s) => {
    const modulus = Math.hypot(s.re, s.im);
    const [near, far] = [1, 50 + 2 * alpha].map((turns) => clamp(turns / modulus, least, most));
    let series = real(0);
    if (near > least)
      for (let power = 19; power >= 2; power--)
        series = affine(upTo(power, near) / power, -1 / power, times(s, series));
    if (near === most) return series;

    let transform = far < most ? minus(onwards(s, far), onwards(s, most)) : real(0);
    for (let u = Math.log(near), last = Math.log(far); u < last; ) {
      const end = Math.min(u + Math.min(0.7 * step, Math.log1p((2 * Math.exp(-u)) / modulus)), last);
      forGaussNodes(u, end, (at, weight) => {
        transform = plus(transform, affine(0, weight * density(at), exp(affine(0, -Math.exp(at), s))));
      });
      u = end;
    }
    return plus(series, over(affine(above(1, near), 1, over(affine(-above(0, near), 1, transform), s)), s));
  });
}
