import { Refusal, unlessRefused, type Work } from '#framework';
import { poissonRange } from '#math/poisson';
import { poissonMixture } from '#math/uniformization';
import { beyondTables, endOfTables, hasNoContention, mostAtStart, type Queue } from '../queue';
import { overloadOf } from '../validation';
import {
  birthRate,
  deathRate,
  fastestRates,
  type Stationary,
  stateAtTail,
  stateProbability,
  stationary,
} from './birth-death';
import { means } from './means';

const TOLERANCE = 1e-12;

/** States this unlikely are dropped from the edges of the moving distribution. */
const NEGLIGIBLE = 1e-20;

/** Limits on the steps of the uniformized chain, and on the state updates over all steps: about a second. */
const MAX = { steps: 1_000_000, updates: 2e8 };
const STEPS_BETWEEN_CHECKS = 256;

/** The steady state, if there is one and it can be solved. */
function limitOf(queue: Queue): Stationary | null {
  return overloadOf(queue) ? null : unlessRefused(() => stationary(queue));
}

/**
 * How far the number present can rise above its start. From empty, a chain without tables is stochastically below its
 * steady state, and a start at n adds at most n. A chain with tables is such a chain once it is past them.
 */
function greatestRise(queue: Queue, limit: Stationary | null): number {
  if (!queue.hasTables) return limit ? stateAtTail(queue, limit, 1e-16) + 1 : Infinity;
  const later = beyondTables(queue);
  return endOfTables(queue) + (later.lambda > 0 ? greatestRise(later, limitOf(later)) : 0);
}

/**
 * The mean number in the system at any time after a start with `initial`, by uniformization. A step touches only the
 * states that hold probability, where one of the general `Evolution` would scan them all.
 */
export class Transient {
  /** The rate of steps: at least the total rate out of any state. */
  readonly rate: number;
  private readonly limit: Stationary | null;
  /** The mean after each step so far. */
  private readonly means: number[];
  /** The stationary mean, once the distribution has converged. It is used for all later steps. */
  private settled: number | null = null;
  private updates = 0;
  private readonly up: Float64Array;
  private readonly down: Float64Array;
  private readonly p: Float64Array;
  private low: number;
  private high: number;

  /** No time after `latest` may be asked for. */
  constructor(
    private readonly queue: Queue,
    initial: number,
    latest: number,
  ) {
    this.limit = limitOf(queue);
    const { birth } = fastestRates(queue, endOfTables(queue));
    const births = poissonRange(Math.min(birth * latest, MAX.steps), TOLERANCE).last + 1;
    const top = Math.min(initial + Math.min(greatestRise(queue, this.limit), births), mostAtStart(queue));
    this.rate = birth + fastestRates(queue, top).death;
    [this.up, this.down, this.p] = [0, 0, 0].map(() => new Float64Array(top + 2));
    for (let n = 0; n <= top; n++) {
      this.up[n] = n < top ? birthRate(queue, n) / this.rate : 0;
      this.down[n] = deathRate(queue, n) / this.rate;
    }
    this.p[initial] = 1;
    this.low = initial;
    this.high = initial;
    this.means = [initial];
  }

  private step(): void {
    const { p, up, down } = this;
    const low = Math.max(this.low - 1, 0);
    const high = Math.min(this.high + 1, p.length - 2);
    let mean = 0;
    for (let n = low, fromBelow = 0; n <= high; n++) {
      const before = p[n];
      p[n] = fromBelow + before * (1 - up[n] - down[n]) + p[n + 1] * down[n + 1];
      fromBelow = before * up[n];
      mean += n * p[n];
    }
    for (this.low = low; p[this.low] < NEGLIGIBLE; this.low++) p[this.low] = 0;
    for (this.high = high; this.high > 1 && p[this.high] < NEGLIGIBLE; this.high--) p[this.high] = 0;
    this.updates += high - low;
    if (this.means.push(mean) % STEPS_BETWEEN_CHECKS === 0) this.check();
  }

  /** Tests the distribution for convergence. The mean would not do, because it may cross its limit and come back. */
  private check(): void {
    const { queue, limit, p } = this;
    if (this.means.length > MAX.steps || this.updates > MAX.updates) throw tooLate();
    if (!limit) return;
    let distance = 0;
    for (let n = this.low; n <= this.high && distance < 1e-10; n++) {
      distance += Math.abs(p[n] - stateProbability(queue, limit, n));
    }
    if (distance < 1e-10) this.settled = means(queue).meanJobs;
  }

  /** About when the mean comes within `margin` of `level`, or `latest` if it has not by then. */
  timeToReach(level: number, margin: number, latest: number): number {
    const { means: path, rate } = this;
    const isFar = (steps: number): boolean => Math.abs(path[steps] - level) > margin;
    // A start at the level itself may still swing away from it.
    const swings = (): boolean => path.length < 32 || isFar(path.length - 1) || isFar(Math.floor(0.9 * path.length));
    while (path.length <= rate * latest && this.settled === null && swings()) this.step();
    return Math.min(path.length / rate, latest);
  }

  meanAt(time: number, work?: Work): number {
    const steps = this.rate * time;
    if (steps > MAX.steps && !this.limit) throw tooLate();
    const { last } = poissonRange(Math.min(steps, 2 * MAX.steps), TOLERANCE);
    while (this.means.length <= last && this.settled === null) {
      this.step();
      work?.progress(this.means.length / (last + 2));
    }
    return poissonMixture(this.means, steps, TOLERANCE, this.settled ?? 0);
  }
}

function tooLate(): Refusal {
  return new Refusal(
    'too-large',
    'By that time the system has not settled, and has made too many moves to follow. Ask for an earlier time.',
  );
}

export function meanJobsAt(queue: Queue, initial: number, time: number, work: Work): number {
  const { lambda, mu, N } = queue;
  if (!hasNoContention(queue)) return new Transient(queue, initial, time).meanAt(time, work);
  // With a server for everyone, the mean relaxes exponentially, at any size.
  const decay = (N === Infinity ? mu : lambda + mu) * time;
  return initial * Math.exp(-decay) - means(queue).meanJobs * Math.expm1(-decay);
}
