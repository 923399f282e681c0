import { brief, Refusal, UNWATCHED, type Work } from '#framework';
import { invertTail } from '#math/roots';
import { poissonMixture } from '#math/uniformization';
import { MAX_SECONDS } from '../chain/limits';

/** A delay as the time until a uniformized chain is absorbed. */
export interface Absorption {
  /** Steps come as a Poisson process of this rate. */
  rate: number;
  /** The probability of not being absorbed yet: after 0 steps at the first call, then after 1, and so on. */
  next(): number;
  /** The estimated cost of so many steps. */
  seconds(steps: number): number;
  /** A rough time by which the tail has fallen to `probability`. It is used only to estimate the cost. */
  horizon(probability: number): number;
}

/** The Poisson sum and the sequence of steps are both truncated where this much probability is left. */
const NEGLIGIBLE = 1e-16;

/** Each step keeps one number. */
const MAX_STEPS = 5e6;

/** A computation may exceed the limits by this factor before it is abandoned, in case its estimate was too low. */
const OVERRUN = 1.5;

/** The tail of a delay (Makimoto's Eq. 8). Steps are taken only as far as asked, and one pass serves every x. */
export class Survival {
  private readonly chain: Absorption;
  private readonly left: number[];

  constructor(chain: Absorption) {
    this.chain = chain;
    this.left = [chain.next()];
  }

  /** A rough time by which the tail has fallen to `probability`. */
  horizon(probability: number): number {
    return this.chain.horizon(probability);
  }

  /** The estimated cost of the tail up to x. */
  seconds(x: number): number {
    return this.chain.seconds(this.expectedSteps(x));
  }

  /** P(delay > x). */
  tail(x: number, work: Work = UNWATCHED): number {
    this.extend(this.stepsFor(x), this.expectedSteps(x), 0, work);
    return Math.min(poissonMixture(this.left, this.chain.rate * x, NEGLIGIBLE), 1);
  }

  /** The rate of the steps, and the probability of outlasting 0, 1, 2, … of them, as far as the tail at x needs. */
  steps(x: number): { rate: number; left: number[] } {
    this.tail(x);
    return { rate: this.chain.rate, left: this.left };
  }

  /** The time at which the tail has fallen to `probability`. */
  timeOfTail(probability: number, work: Work = UNWATCHED): number {
    if (this.left[0] <= probability) return 0;
    this.extend(Number.POSITIVE_INFINITY, this.expectedSteps(this.chain.horizon(probability)), probability, work);
    return invertTail(
      (x) => this.tail(x),
      probability,
      this.left.findIndex((left) => left <= probability) / this.chain.rate,
    );
  }

  /** More steps than this by the time x have a probability below NEGLIGIBLE. */
  private stepsFor(x: number): number {
    const mean = this.chain.rate * x;
    return mean + 9 * Math.sqrt(mean) + 26;
  }

  private expectedSteps(x: number): number {
    return this.stepsFor(Math.min(x, this.chain.horizon(NEGLIGIBLE)));
  }

  private extend(steps: number, expected: number, probability: number, work: Work): void {
    const { left, chain } = this;
    const target = Math.max(probability, NEGLIGIBLE * left[0]);
    const from = left.length;
    const unfinished = (): boolean => left.length <= steps && left[left.length - 1] > target;
    if (unfinished()) this.requireWithinLimits(expected);
    while (unfinished()) {
      left.push(chain.next());
      if (left.length % 64 > 0) continue;
      this.requireWithinLimits(left.length / OVERRUN);
      work.progress(Math.min((left.length - from) / Math.max(expected - from, 1), 0.99));
    }
  }

  private requireWithinLimits(steps: number): void {
    const seconds = this.chain.seconds(steps);
    if (steps <= MAX_STEPS && seconds <= MAX_SECONDS) return;
    const need =
      seconds > MAX_SECONDS
        ? `about ${brief(seconds, 2)} s, past the limit of ${MAX_SECONDS} s`
        : `about ${brief(steps / 1e6, 2)} million steps, past the limit of ${MAX_STEPS / 1e6} million`;
    throw new Refusal(
      'too-large',
      `The delay distribution would take ${need}. Lower the utilization, the SCV, the threads, the deadline or the quantile.`,
    );
  }
}
