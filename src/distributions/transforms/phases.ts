import { type Complex, over, real } from '#math/complex';
import { type Dense, dot, fromRows, fundamentalMatrix, ones, rescale, rowTimes, timesColumn } from '#math/dense';
import { sum } from '#math/grid';
import { exitRates, type PhaseType } from '#math/phase-type';
import type { Transforms } from '../kind';
import { exponentFrom } from './atoms';

/**
 * b (sI − S)⁻¹ x, the transform of b exp(St) x. NaN at a real s where it diverges. The phases are eliminated from the last
 * to the first, and a subgenerator needs no exchange of rows.
 */
export function resolvent({ b, S }: PhaseType, x: ArrayLike<number>): (s: Complex) => Complex {
  // Eliminating the phases of the bordered matrix [0 b; x S − sI] leaves the result in its corner.
  const bordered = fromRows([[0, ...b], ...S.map((row, i) => [x[i], ...row])]);
  const n = bordered.rows;
  const [re, im] = [new Float64Array(n * n), new Float64Array(n * n)];
  return (s) => {
    re.set(bordered.data);
    im.fill(0);
    for (let k = n - 1; k > 0; k--) {
      const pivot = { re: s.re - re[k * n + k], im: s.im - im[k * n + k] };
      if (s.im === 0 && !(pivot.re > 0)) return real(Number.NaN);
      for (let i = 0; i < k; i++) {
        if (re[i * n + k] === 0 && im[i * n + k] === 0) continue;
        const factor = over({ re: re[i * n + k], im: im[i * n + k] }, pivot);
        for (let j = 0; j < k; j++) {
          re[i * n + j] += factor.re * re[k * n + j] - factor.im * im[k * n + j];
          im[i * n + j] += factor.re * im[k * n + j] + factor.im * re[k * n + j];
        }
      }
    }
    return { re: re[0], im: im[0] };
  };
}

export function phaseTransforms(phases: PhaseType): Transforms {
  const { b } = phases;
  const [rates, exits] = [fromRows(phases.S), exitRates(phases)];
  /** (sI − S)⁻¹. */
  const discounted = (s: number): Dense =>
    fundamentalMatrix(
      rates,
      exits.map((rate) => rate + s),
    );
  const meanLeft = timesColumn(discounted(0), ones(b.length));
  const slope = (s: number, step: number): number =>
    dot(rowTimes(b, discounted(s)), timesColumn(discounted(s + step), exits));
  return {
    slope,
    exponent: exponentFrom((s) => dot(rowTimes(b, discounted(s)), exits), slope),
    residual: resolvent(phases, meanLeft),
    counts(rate, most) {
      const untilArrival = discounted(rate);
      const atLeast = new Float64Array(most + 1).fill(1);
      // The probability that there is a kth arrival, by the phase that it finds.
      let found: ArrayLike<number> = b;
      for (let k = 1; k <= most; k++) {
        found = rescale(rowTimes(found, untilArrival), rate);
        atLeast[k] = sum(found);
      }
      return { none: dot(rowTimes(b, untilArrival), exits), atLeast, excess: rate * dot(found, meanLeft) };
    },
  };
}
