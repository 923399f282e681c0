import { Refusal } from '#framework';
import { NotConverged } from '#math/convergence';
import { addScaled, type Dense, dot, type GeometricSum, geometricSum, multiply, ones, rowTimes } from '#math/dense';
import { sum } from '#math/grid';
import { lazy } from '#math/memo';
import { MAX_VALUE } from '../limits';
import { sizeOf } from '../program/expression';
import { mayBeInfinite, nameOf } from '../solving/refusals';
import { along, distancesFrom, thresholdsOf } from '../solving/thresholds';
import { logarithmOf, type Quantity } from '../system/quantities';
import { eventual, periodOf } from './eventual';
import type { Qbd } from './recognize';

const MAX_WORK = 1e9;
const NOTHING_LEFT = 1e-290;
const RESCALE_BELOW = 1e-100;
const NEGLIGIBLE = 1e-16;
const LOG_UNDERFLOW = -745;
/** The levels at which a sum first looks ahead, and from which the probabilities fall at their final rate. */
const FIRST_LOOK = 16;
const SETTLED_LEVEL = 5000;

/** π(level) is `pi` times e^logScale. */
interface ScaledLevel {
  level: number;
  pi: Float64Array;
  logScale: number;
}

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
    const { phases, variable, width, boundary } = this.qbd;
    const { from, degree, period } = this.polynomialOf(quantity);
    const workOfLevel =
      phases.length * quantity.terms.reduce((work, term) => work + 5 * sizeOf(term), 100 + phases.length);
    const logAt = logarithmOf(quantity);
    const termsAfter = this.termsAhead(quantity);
    let [total, size, nextLook] = [0, 0, FIRST_LOOK];
    let now: ScaledLevel = { level: 0, pi: this.first, logScale: 0 };
    for (let earlier = now; now.level < from; now = this.after(now)) {
      const { level, pi, logScale } = now;
      if (sum(pi) === 0) return total;
      if (level === nextLook) {
        const ahead = termsAfter(earlier, now);
        const negligible = Math.max(Math.log(NEGLIGIBLE * size), LOG_UNDERFLOW);
        if (Number.isFinite(size) && ahead.every((term) => term < negligible)) return total;
        if (!Number.isFinite(size) || (level > SETTLED_LEVEL && !(ahead[ahead.length - 1] < negligible)))
          throw mayBeInfinite(quantity, boundary.system.variables[variable].name);
        [earlier, nextLook] = [now, Math.ceil(1.25 * level)];
      }
      if (level * workOfLevel > MAX_WORK || level * width > MAX_VALUE / 2) {
        throw new Refusal(
          'too-large',
          `The sum of ${nameOf(quantity)} over the levels does not settle soon enough. Lower the load, or simplify the expression.`,
        );
      }
      for (let phase = 0; phase < pi.length; phase++) {
        if (pi[phase] === 0) continue;
        const state = this.stateAt(phase, level);
        const wide = logScale < 0 && logAt(state);
        const term = pi[phase] * (wide ? wide.sign * Math.exp(wide.log + logScale) : quantity.at(state));
        total += term;
        size += Math.abs(term);
      }
    }
    const { level, pi, logScale } = now;
    const valueAt = (phase: number, k: number): number => quantity.at(this.stateAt(phase, level + k));
    return total + Math.exp(logScale) * this.polynomialSum(pi, degree, period, valueAt);
  }

  private stateAt(phase: number, level: number): number[] {
    const { phases, variable, width } = this.qbd;
    return phases[phase].with(variable, phases[phase][variable] + level * width);
  }

  /** Rescaled before it underflows, since a reward such as 1.99ⁿ can make up for any smallness. */
  private after({ level, pi, logScale }: ScaledLevel): ScaledLevel {
    const next = rowTimes(pi, this.R);
    const mass = sum(next);
    return mass > 0 && mass < RESCALE_BELOW
      ? { level: level + 1, pi: next.map((p) => p / mass), logScale: logScale + Math.log(mass) }
      : { level: level + 1, pi: next, logScale };
  }

  /**
   * The logarithms of the terms further out, each times its level to stand for its neighbours. The probabilities are taken
   * to keep falling as they did between two levels.
   */
  private termsAhead(quantity: Quantity): (earlier: ScaledLevel, now: ScaledLevel) => number[] {
    const { variable, width, base, boundary } = this.qbd;
    const { system } = boundary;
    const logAt = logarithmOf(quantity);
    const period = periodOf(quantity.terms, variable);
    const thresholds = lazy(() =>
      thresholdsOf(system, along(system, variable), quantity.terms).map((distance) =>
        Math.floor((system.start[variable] + distance - base) / width),
      ),
    );
    return (earlier, now) =>
      distancesFrom(now.level, 2, thresholds()).map((level) => {
        let largest = -Infinity;
        for (const [phase, mass] of this.total.entries()) {
          const own = earlier.pi[phase] > 0 && now.pi[phase] > 0;
          const [before, here] = [earlier, now].map(
            ({ pi, logScale }) => Math.log(own ? pi[phase] : sum(pi)) + logScale,
          );
          const logProbability = here + ((here - before) * (level - now.level)) / (now.level - earlier.level);
          for (let k = 0; k < period && mass > 0; k++)
            largest = Math.max(largest, logProbability + logAt(this.stateAt(phase, level + k)).log);
        }
        return largest + Math.log(level);
      });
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
