import { poissonWindow } from '../../../math/poisson';
import { findRoot } from '../../../math/roots';
import { Refusal, UNWATCHED, type Work } from '../../core';
import { MOST_SECONDS } from '../chain/limits';

/** A delay as the time until a uniformized chain is absorbed. */
export interface Absorption {
  /** Steps come as a Poisson process of this rate. */
  rate: number;
  /** The probability of not being absorbed at the start. */
  start: number;
  /** Takes a step, and gives the probability of not being absorbed after it. */
  step(): number;
  secondsAStep: number;
  /** A rough time by which the tail has fallen to `level`. It only sizes the job. */
  horizon(level: number): number;
}

/** The Poisson sum, and the sequence of steps, are each cut where this much is left. */
export const NEGLIGIBLE = 1e-16;

/** Each step keeps one number. */
const MOST_STEPS = 5e6;

/** An estimate that was too low is given this much room before the job is given up. */
const OVERRUN = 1.5;

/** The tail of a delay (Makimoto's Eq. 8). Steps are taken only as far as asked, and one pass serves every x. */
export class Survival {
  private readonly chain: Absorption;
  private readonly left: number[];
  private readonly mostSteps: number;

  constructor(chain: Absorption) {
    this.chain = chain;
    this.left = [chain.start];
    this.mostSteps = Math.min(MOST_SECONDS / chain.secondsAStep, MOST_STEPS);
  }

  /** A rough time by which the tail has fallen to `level`. */
  horizon(level: number): number {
    return this.chain.horizon(level);
  }

  /** The estimated cost of the tail up to x. */
  seconds(x: number): number {
    return this.expectedSteps(x) * this.chain.secondsAStep;
  }

  /** P(delay > x). */
  tail(x: number, work: Work = UNWATCHED): number {
    const mean = this.chain.rate * x;
    this.extend(this.stepsFor(x), this.expectedSteps(x), 0, work);
    if (mean - spread(mean) >= this.left.length) return 0;
    const { first, terms } = poissonWindow(mean, NEGLIGIBLE);
    let tail = 0;
    for (let i = 0; i < terms.length && first + i < this.left.length; i++) tail += terms[i] * this.left[first + i];
    return Math.min(tail, 1);
  }

  /** The time at which the tail has fallen to `level`. */
  timeOfTail(level: number, work: Work = UNWATCHED): number {
    if (this.chain.start <= level) return 0;
    this.extend(Number.POSITIVE_INFINITY, this.expectedSteps(this.chain.horizon(level)), level, work);
    let high = this.left.findIndex((left) => left <= level) / this.chain.rate;
    while (this.tail(high) > level) high *= 1.1;
    return findRoot((x) => this.tail(x) - level, 0, high, 1e-13);
  }

  private stepsFor(x: number): number {
    return this.chain.rate * x + spread(this.chain.rate * x);
  }

  private expectedSteps(x: number): number {
    return this.stepsFor(Math.min(x, this.chain.horizon(NEGLIGIBLE)));
  }

  private extend(steps: number, expected: number, level: number, work: Work): void {
    const { left, chain, mostSteps } = this;
    const floor = Math.max(level, NEGLIGIBLE * chain.start);
    const from = left.length;
    while (left.length <= steps && left[left.length - 1] > floor) {
      if (expected > mostSteps || left.length > OVERRUN * mostSteps)
        throw this.tooLong(Math.max(expected, left.length));
      left.push(chain.step());
      if (left.length % 16 === 0) work.progress(Math.min((left.length - from) / Math.max(expected - from, 1), 0.99));
    }
  }

  private tooLong(steps: number): Refusal {
    return new Refusal(
      'too-large',
      `The delay distribution needs about ${Number(steps.toPrecision(2)).toLocaleString('en')} steps of uniformization, ` +
        `and the limit here is ${Number(this.mostSteps.toPrecision(2)).toLocaleString('en')} (at most about ${MOST_SECONDS} s). ` +
        'Lower the load, the variability, the threads, the deadline or the quantile.',
    );
  }
}

/** A Poisson count lies within this of its mean, but for less than NEGLIGIBLE. */
function spread(mean: number): number {
  return 9 * Math.sqrt(mean) + 26;
}
