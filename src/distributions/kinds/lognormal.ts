import { affine, type Complex, phi, plus, polar, real, times } from '#math/complex';
import type { DistributionKind } from '../kind';
import { densityTransforms } from '../transforms/density';
import { constant } from './constant';
import { CONSTANT_SCV, gamma } from './gamma';

const sigmaOf = (scv: number): number => Math.sqrt(Math.log1p(scv));
const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
/** The normal density underflows this many standard deviations out. */
const REACH = 37;

/**
 * E[X² φ₂(−sX)], by the trapezoid rule over the normal variable. Its path is moved off the real axis, which turns sX
 * towards the positive reals, so that the integrand decays where it would oscillate.
 */
function residual(scv: number, s: Complex): Complex {
  if (s.re < 0) return real(Number.NaN);
  const sigma = sigmaOf(scv);
  const shift = Math.sign(s.im) * Math.min(Math.atan2(Math.abs(s.im), s.re) / sigma, 2);
  const step = Math.min(0.3, 0.23 / sigma);
  const turned = times(s, polar(-Math.exp(1.5 * sigma ** 2), -sigma * shift));
  let total = real(0);
  for (let k = -Math.ceil((8.5 + 2 * sigma) / step); k * step < 8.7; k++) {
    const z = k * step;
    const weight = polar(Math.exp((shift ** 2 - z * z) / 2), z * shift);
    total = plus(total, times(weight, phi(2, affine(0, Math.exp(sigma * z), turned))));
  }
  return affine(0, ((1 + scv) * step) / ROOT_TWO_PI, total);
}

export const lognormal: DistributionKind<{ scv: number }> = {
  label: 'Lognormal',
  fields: {
    scv: {
      ...gamma.fields.scv,
      help: 'The squared coefficient of variation: the variance divided by the squared mean. The logarithm of the time is normal, with variance ln(1 + C²).',
    },
  },
  symbol: ({ scv }) => (scv === 0 ? 'D' : 'G'),
  moment: ({ scv }, power) => (1 + scv) ** ((power * (power - 1)) / 2),
  sampler({ scv }, random) {
    const sigma = sigmaOf(scv);
    return () => Math.exp(sigma * (random.normal() - sigma / 2));
  },
  transforms({ scv }) {
    if (scv < CONSTANT_SCV) return constant.transforms({});
    const sigma = sigmaOf(scv);
    const middle = -(sigma ** 2) / 2;
    return densityTransforms(
      {
        density: (u) => Math.exp(-(((u - middle) / sigma) ** 2) / 2) / (sigma * ROOT_TWO_PI),
        from: middle - REACH * sigma,
        to: middle + REACH * sigma,
        step: 0.7 * sigma,
      },
      (s) => residual(scv, s),
    );
  },
};
