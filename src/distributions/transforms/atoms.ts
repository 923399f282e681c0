import { affine, phi, plus, real } from '#math/complex';
import { meanDecay } from '#math/decay';
import type { RealTransform } from '#math/gamma-arrivals';
import { sum } from '#math/grid';
import { poissonAtLeast, poissonTerms } from '#math/poisson';
import type { ArrivalCounts, Atom, Transforms } from '../kind';

/** −ln A(s), from whichever of A(s) and 1 − A(s) is small. */
export function exponentFrom(transform: (s: number) => number, slope: RealTransform['slope']): (s: number) => number {
  return (s) => {
    const value = transform(s);
    return value < 0.5 ? -Math.log(value) : -Math.log1p(-s * slope(0, s));
  };
}

/** For a time whose expectations E[f(X)] are given by `mean`. */
export function realTransformBy(mean: (f: (x: number) => number) => number): RealTransform {
  const slope = (s: number, step: number): number => mean((x) => x * Math.exp(-s * x) * meanDecay(step * x));
  return { slope, exponent: exponentFrom((s) => mean((x) => Math.exp(-s * x)), slope) };
}

/** From P(N = k) for k < most, and what lies past those. The tails are summed from the far end. */
export function countsFrom(terms: Float64Array, rest: number, excess: number): ArrivalCounts {
  const atLeast = new Float64Array(terms.length + 1).fill(rest);
  for (let k = terms.length - 1; k >= 0; k--) atLeast[k] = atLeast[k + 1] + terms[k];
  return { none: terms[0], atLeast, excess };
}

/** The counts of a mixture of Poisson distributions. */
export function countsDuring(atoms: Atom[], rate: number, most: number): ArrivalCounts {
  const terms = new Float64Array(most);
  let [rest, excess] = [0, 0];
  for (const { at, probability } of atoms) {
    const mean = rate * at;
    // The terms further from the mean than this underflow.
    const reach = 40 * Math.sqrt(mean) + 150;
    const first = Math.max(Math.floor(mean - reach), 0);
    const window = poissonTerms(mean, Math.max(Math.min(Math.ceil(mean + reach), most) - first, 0), first);
    for (let i = 0; i < window.length; i++) terms[first + i] += probability * window[i];
    const tail = poissonAtLeast(most, mean);
    rest += probability * tail;
    excess += probability * Math.max(mean * tail - most * poissonAtLeast(most + 1, mean), 0);
  }
  return countsFrom(terms, rest, excess);
}

/** For a time that takes only these values. */
export function atomicTransforms(atoms: Atom[]): Transforms {
  return {
    ...realTransformBy((f) => sum(atoms.map(({ at, probability }) => probability * f(at)))),
    residual: (s) =>
      atoms.reduce(
        (total, { at, probability }) => plus(total, affine(0, probability * at * at, phi(2, affine(0, -at, s)))),
        real(0),
      ),
    counts: (rate, most) => countsDuring(atoms, rate, most),
  };
}
