import { Refusal } from '#framework';
import { NotConverged } from '#math/convergence';
import { addScaled, type Dense, dot, type GeometricSum, geometricSum, multiply, ones, rowTimes } from '#math/dense';
import { quoted } from '#text/shorten';
import { MAX_VALUE } from '../limits';
import { sizeOf } from '../program/expression';
import type { Quantity } from '../system/quantities';
import { eventual, periodOf } from './eventual';
import type { Qbd } from './recognize';

const MAX_WORK = 1e9;
const NOTHING_LEFT = 1e-290;

/** The repeating levels, numbered from 0: π(k) = π(0) Rᵏ. */
export class Tail {
  private readonly qbd: Qbd;
  private readonly R: Dense;
  private readonly series: GeometricSum;
  readonly first: Float64Array;
  /** By phase, over all the levels. */
  readonly total: Float64Array;
  /** π(k) times this is the probability of level k and all above it. */
  private readonly upwards: Float64Array;

  constructor(qbd: Qbd, R: Dense, series: GeometricSum, first: Float64Array) {
    this.qbd = qbd;
    this.R = R;
    this.series = series;
    this.first = first;
    this.total = series.rowTimes(first);
    this.upwards = series.timesColumn(ones(first.length));
  }

  /** Each level in turn, with the probability of that level or higher, until that probability nears underflow. */
  *levels(): Generator<{ level: number; pi: Float64Array; rest: number }> {
    for (let level = 0, pi = this.first; dot(pi, this.upwards) > NOTHING_LEFT; level++, pi = rowTimes(pi, this.R)) {
      yield { level, pi, rest: dot(pi, this.upwards) };
    }
  }

  /** Σ π · quantity over the repeating levels: term by term until the quantity is a polynomial, then in closed form. */
  sum(quantity: Quantity): number {
    const { phases, variable, width } = this.qbd;
    const valueAt = (phase: number, level: number): number =>
      quantity.at(Int32Array.from(phases[phase].with(variable, phases[phase][variable] + level * width)));
    const { from, degree, period } = this.polynomialOf(quantity);
    const workOfLevel =
      phases.length * quantity.terms.reduce((work, term) => work + 5 * sizeOf(term), 100 + phases.length);
    // Without a closed form, the sum stops once the rest is negligible. The test is stricter if the quantity is known
    // to change at a higher level.
    const negligible = from === Infinity ? 1e-16 : 1e-30;
    let [total, size, peak] = [0, 0, 0];
    for (const { level, pi, rest } of this.levels()) {
      if (level >= from) return total + this.polynomialSum(pi, degree, period, (phase, k) => valueAt(phase, level + k));
      if (rest * peak < negligible * size) break;
      if (level * workOfLevel > MAX_WORK || level * width > MAX_VALUE / 2) {
        const what = quantity.name ? quoted(quantity.name) : 'what is asked';
        throw new Refusal(
          'too-large',
          `The sum of ${what} over the levels does not end soon enough. Lower the load, or simplify it.`,
        );
      }
      for (let phase = 0; phase < pi.length; phase++) {
        const value = pi[phase] > 0 ? valueAt(phase, level) : 0;
        total += pi[phase] * value;
        size += pi[phase] * Math.abs(value);
        peak = Math.max(peak, Math.abs(value));
      }
    }
    return total;
  }

  /** From the level `from` on, the quantity is a polynomial over the levels that lie `period` apart. */
  private polynomialOf({ terms }: Quantity): { from: number; degree: number; period: number } {
    const { phases, variable, width } = this.qbd;
    const repeatsAfter = periodOf(terms, variable);
    const period = width % repeatsAfter === 0 ? 1 : repeatsAfter;
    let [from, degree] = [0, 0];
    for (const phase of phases.filter((_, index) => this.total[index] > 0)) {
      for (let level = 0; level < period; level++) {
        const state = phase.with(variable, phase[variable] + level * width);
        for (const term of terms) {
          const far = eventual(term, { state, variable, stride: period * width });
          from = Math.max(from, period * (far?.from ?? Infinity));
          degree = Math.max(degree, (far?.terms.length ?? 1) - 1);
        }
      }
    }
    return { from, degree, period };
  }

  /** Newton's series: f(k) = Σ C(k, d) Δᵈf(0), and Σ C(k, d) Rᵏ = Rᵈ (I − R)⁻ᵈ⁻¹. With a period, R is raised to it. */
  private polynomialSum(
    first: Float64Array,
    degree: number,
    period: number,
    valueAt: (phase: number, k: number) => number,
  ): number {
    let stride = this.R;
    for (let level = 1; level < period; level++) stride = multiply(stride, this.R);
    const series = period === 1 ? this.series : geometricSum(stride);
    if (!series) throw new NotConverged('The sum over the levels');
    let total = 0;
    for (let level = 0, pi = first; level < period; level++, pi = rowTimes(pi, this.R)) {
      const valuesAt = (k: number): Float64Array =>
        this.total.map((mass, phase) => (mass > 0 ? valueAt(phase, level + k * period) : 0));
      let differences = Array.from({ length: degree + 1 }, (_, k) => valuesAt(k));
      for (
        let weights = series.rowTimes(pi);
        differences.length > 0;
        weights = series.rowTimes(rowTimes(weights, stride))
      ) {
        total += dot(weights, differences[0]);
        differences = differences.slice(1).map((values, k) => addScaled(values.slice(), differences[k], -1));
      }
    }
    return total;
  }
}
