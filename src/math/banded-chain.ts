import { sum } from './grid';

/** Unnormalized probabilities are rescaled above this and below its inverse, so they may span any number of decades. */
const RESCALE_ABOVE = 1e100;

/** In two steps, since the power alone may overflow where the product does not. */
function timesPowerOfTwo(value: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return value * 2 ** half * 2 ** (exponent - half);
}

/**
 * A Markov chain on 0, …, size − 1 whose transitions go at most `down` states down and `up` states up. Its weights may
 * be rates or probabilities, because the diagonal is never read.
 */
export class BandedChain {
  readonly size: number;
  readonly down: number;
  readonly up: number;
  /** The weight of from → to is at `rowOffset(from) + to`. A hot loop may fill it directly. */
  readonly weights: Float64Array;

  constructor(size: number, down: number, up: number) {
    this.size = size;
    this.down = Math.min(down, size - 1);
    this.up = Math.min(up, size - 1);
    this.weights = new Float64Array(size * (this.down + this.up + 1));
  }

  rowOffset(from: number): number {
    return from * (this.down + this.up) + this.down;
  }

  add(from: number, to: number, weight: number): void {
    if (Math.min(from, to) < 0 || Math.max(from, to) >= this.size || from - to > this.down || to - from > this.up) {
      throw new RangeError(`The step from ${from} to ${to} lies outside the band.`);
    }
    this.weights[this.rowOffset(from) + to] += weight;
  }

  /**
   * The stationary distribution by the GTH algorithm (Grassmann, Taksar and Heyman), in size × down × up steps. Nothing
   * is subtracted, so each probability has full relative accuracy. The chain must have one closed class, and transient
   * states get 0. The elimination overwrites the weights, so call this only once.
   */
  stationary(progress?: (fraction: number) => void): Float64Array {
    const { size, down, up, weights } = this;
    // Until the back substitution, pi[k] holds the pivot of state k: its total weight to lower states.
    const pi = new Float64Array(size);
    let lowest = 0;
    for (let k = size - 1; k > 0; k--) {
      const row = this.rowOffset(k);
      const least = Math.max(k - down, 0);
      let leaving = 0;
      for (let j = least; j < k; j++) leaving += weights[row + j];
      if (leaving === 0) {
        lowest = k;
        break;
      }
      pi[k] = leaving;
      for (let j = least; j < k; j++) weights[row + j] /= leaving;
      for (let i = Math.max(k - up, 0); i < k; i++) {
        const target = this.rowOffset(i);
        const entering = weights[target + k];
        if (entering === 0) continue;
        for (let j = least; j < k; j++) weights[target + j] += entering * weights[row + j];
      }
      if (k % 64 === 0) progress?.(1 - k / size);
    }
    return this.substitute(pi, lowest);
  }

  private substitute(pi: Float64Array, lowest: number): Float64Array {
    const { size, up, weights } = this;
    // Only the states that are still needed are rescaled. Each earlier run keeps the power of 2 that it had.
    const runs = [{ from: lowest, exponent: 0 }];
    const rescaleFrom = (from: number, to: number, by: number): void => {
      for (let i = from; i < to; i++) pi[i] = timesPowerOfTwo(pi[i], -by);
      runs.push({ from, exponent: runs[runs.length - 1].exponent + by });
    };
    pi[lowest] = 1;
    for (let k = lowest + 1; k < size; k++) {
      const from = Math.max(k - up, lowest);
      let [entering, needed] = [0, 0];
      for (let i = from; i < k; i++) {
        entering += pi[i] * weights[this.rowOffset(i) + k];
        needed += pi[i];
      }
      if (entering > pi[k] * RESCALE_ABOVE || (needed > 0 && needed * RESCALE_ABOVE < 1)) {
        const by = Math.round(Math.max(Math.log2(entering) - Math.log2(pi[k]), Math.log2(needed)));
        rescaleFrom(from, k, by);
        entering = timesPowerOfTwo(entering, -by);
      }
      pi[k] = entering / pi[k];
    }
    const highest = runs.reduce((most, { exponent }) => Math.max(most, exponent), 0);
    for (const [r, { from, exponent }] of runs.entries()) {
      if (exponent === highest) continue;
      for (let i = from, to = runs[r + 1]?.from ?? size; i < to; i++)
        pi[i] = timesPowerOfTwo(pi[i], exponent - highest);
    }
    const total = sum(pi);
    for (let k = 0; k < size; k++) pi[k] /= total;
    return pi;
  }
}
