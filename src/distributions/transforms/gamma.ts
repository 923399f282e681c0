import { affine, type Complex, minus, ONE, over, phi, plus, real, size, times } from '#math/complex';
import { gammaTransform } from '#math/gamma-arrivals';
import { sum } from '#math/grid';
import type { ArrivalCounts, Transforms } from '../kind';
import { countsFrom } from './atoms';

/** ln(1 + w)/w, and (w − ln(1 + w))/w². */
function logRatios(w: Complex): [Complex, Complex] {
  if (size(w) > 0.25) {
    const first = over({ re: Math.log(Math.hypot(1 + w.re, w.im)), im: Math.atan2(w.im, 1 + w.re) }, w);
    return [first, over(minus(ONE, first), w)];
  }
  let second = real(0);
  for (let power = size(w) === 0 ? 2 : 28; power >= 2; power--) second = affine(1 / power, -1, times(w, second));
  return [affine(1, -1, times(w, second)), second];
}

/** The negative binomial distribution. */
function countsOf(scv: number, rate: number, most: number): ArrivalCounts {
  const ratio = (k: number): number => ((1 + k * scv) * rate) / ((1 + rate * scv) * (k + 1));
  const exponent = gammaTransform(scv).exponent(rate);
  const terms = new Float64Array(most);
  let log = -exponent;
  for (let k = 0; k < most; log += Math.log(ratio(k++))) terms[k] = Math.exp(log);
  const some = -Math.expm1(-exponent);
  let rest = some - sum(terms.subarray(1));
  // A long tail would take too many terms to sum, but is large enough to be found by subtraction.
  if (rest > 1e-3 * some && rate * (1 + scv) > 1) {
    const counts = countsFrom(terms, rest, 0);
    return { ...counts, excess: Math.max(rate - sum(counts.atLeast.subarray(1)), 0) };
  }
  let excess = 0;
  rest = 0;
  for (let k = most, term = Math.exp(log); term > 1e-18 * excess && term > 1e-300; term *= ratio(k++)) {
    rest += term;
    excess += (k - most) * term;
  }
  return countsFrom(terms, rest, excess);
}

export function gammaTransforms(scv: number): Transforms {
  return {
    ...gammaTransform(scv),
    residual(s) {
      if (s.re * scv <= -1) return real(Number.NaN);
      const [first, second] = logRatios(affine(0, scv, s));
      return plus(times(times(first, first), phi(2, affine(0, -1, times(s, first)))), affine(0, scv, second));
    },
    counts: (rate, most) => countsOf(scv, rate, most),
  };
}
