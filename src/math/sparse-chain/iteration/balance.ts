import type { SparseChain } from '../chain';

/** For each state, the moves into it from earlier states, or from later ones. */
interface Triangle {
  first: Int32Array;
  sources: Int32Array;
  weights: Float64Array;
}

function emptyTriangle(counts: Int32Array): Triangle {
  for (let i = 2; i < counts.length; i++) counts[i] += counts[i - 1];
  const length = counts[counts.length - 1];
  return { first: counts, sources: new Int32Array(length), weights: new Float64Array(length) };
}

/** The balance equations as u = L u + U u. A state's flow, its probability times its exit rate, is u times its `scale`. */
export class Balance {
  readonly size: number;
  readonly scale: Float64Array;
  private readonly lower: Triangle;
  private readonly upper: Triangle;
  private readonly half: Float64Array;

  constructor({ size, firstMove, targets, rates }: SparseChain, exits: Float64Array) {
    const [earlier, later] = [new Int32Array(size + 2), new Int32Array(size + 2)];
    for (let i = 0; i < size; i++) {
      for (let k = firstMove[i], end = firstMove[i + 1]; k < end; k++) {
        if (targets[k] > i) earlier[targets[k] + 2]++;
        else if (targets[k] < i) later[targets[k] + 2]++;
      }
    }
    const [lower, upper] = [emptyTriangle(earlier), emptyTriangle(later)];
    for (let i = 0; i < size; i++) {
      const meanStay = 1 / exits[i];
      for (let k = firstMove[i], end = firstMove[i + 1]; k < end; k++) {
        const target = targets[k];
        if (target === i) continue;
        const { first, sources, weights } = target > i ? lower : upper;
        const at = first[target + 1]++;
        sources[at] = i;
        weights[at] = rates[k] * meanStay;
      }
    }
    this.half = new Float64Array(size);
    [this.size, this.lower, this.upper, this.scale] = [size, lower, upper, new Float64Array(size).fill(1)];
  }

  /** Rescales each unknown and its equation, so that u[i] = 1 means a flow of `unit[i]`. */
  rescaleTo(unit: Float64Array): void {
    const factors = unit.map((flow, i) => flow / this.scale[i]);
    for (const { first, sources, weights } of [this.lower, this.upper]) {
      for (let i = 0; i < this.size; i++)
        for (let k = first[i]; k < first[i + 1]; k++) weights[k] *= factors[sources[k]] / factors[i];
    }
    this.scale.set(unit);
  }

  /** Replaces x by (I − L)⁻¹ x. */
  forwards(x: Float64Array): void {
    const { first, sources, weights } = this.lower;
    for (let i = 0, k = 0; i < x.length; i++) {
      let total = x[i];
      for (const end = first[i + 1]; k < end; k++) total += weights[k] * x[sources[k]];
      x[i] = total;
    }
  }

  /** (I − U)⁻¹ x, in an array that the next call writes over. */
  backwards(x: Float64Array): Float64Array {
    const { first, sources, weights } = this.upper;
    const { half } = this;
    for (let i = x.length - 1, k = sources.length - 1; i >= 0; i--) {
      let total = x[i];
      for (const start = first[i]; k >= start; k--) total += weights[k] * half[sources[k]];
      half[i] = total;
    }
    return half;
  }

  /**
   * y = (I − L)⁻¹ (I − L − U) (I − U)⁻¹ x, which is symmetric Gauss–Seidel as a preconditioner. In Eisenstat's form it
   * costs no more than one product. Returns y · `partner` and y · y.
   */
  apply(x: Float64Array, y: Float64Array, partner: Float64Array): [number, number] {
    const half = this.backwards(x);
    const { first, sources, weights } = this.lower;
    let product = 0;
    let squares = 0;
    for (let i = 0, k = 0; i < x.length; i++) {
      let inflow = 0;
      for (const end = first[i + 1]; k < end; k++) inflow += weights[k] * half[sources[k]];
      const value = x[i] + inflow;
      half[i] = value - half[i];
      y[i] = value;
      product += value * partner[i];
      squares += value * value;
    }
    return [product, squares];
  }

  /** Inflow less outflow. */
  residual(u: Float64Array, into: Float64Array): Float64Array {
    for (let i = 0; i < this.size; i++) into[i] = this.inflow(u, i) - u[i];
    return into;
  }

  /** A symmetric Gauss–Seidel sweep. It only adds, so it corrects tiny values and keeps them positive. */
  smooth(u: Float64Array): void {
    for (let i = 0; i < this.size; i++) u[i] = this.inflow(u, i);
    for (let i = this.size - 1; i >= 0; i--) u[i] = this.inflow(u, i);
  }

  private inflow(u: Float64Array, i: number): number {
    const { lower, upper } = this;
    let total = 0;
    for (let k = lower.first[i], end = lower.first[i + 1]; k < end; k++)
      total += lower.weights[k] * u[lower.sources[k]];
    for (let k = upper.first[i], end = upper.first[i + 1]; k < end; k++)
      total += upper.weights[k] * u[upper.sources[k]];
    return total;
  }
}
