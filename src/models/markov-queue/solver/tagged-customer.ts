import { Refusal } from '#framework';
import { sum } from '#math/grid';
import { poissonRange } from '#math/poisson';
import { poissonMixture } from '#math/uniformization';
import { hasWaiting, type Queue } from '../queue';
import { admissions } from './ahead';
import { birthRate, deathRate, fastestRates, serviceRate, stationary } from './birth-death';

/** What each truncation leaves out, as a fraction of the customers that wait, or of all if the stay is asked for. */
const TOLERANCE = 1e-20;

/** A tail that has fallen by this factor no longer has six correct digits, and is given as 0. */
const SMALLEST_TAIL = 1e-14;

/** The updates of a state, over all steps, take under a second. */
const MAX = { states: 1e6, steps: 1e6, updates: 1e8 };

/** Whether the service rate changes in the states from `least` on, and those states are ever likely enough to matter. */
function speedVariesFrom(queue: Queue, least: number): boolean {
  const constantFrom = queue.speeds.length;
  if (constantFrom <= least) return false;
  const { first, p } = stationary(queue);
  return sum(p.subarray(0, Math.max(constantFrom + 1 - first, 0))) > TOLERANCE ** 2;
}

/** While anyone waits, more than c are present. */
export function waitDependsOnLaterArrivals(queue: Queue): boolean {
  return hasWaiting(queue) && speedVariesFrom(queue, queue.c + 1);
}

export function stayDependsOnLaterArrivals(queue: Queue): boolean {
  return speedVariesFrom(queue, 1);
}

function tooLarge(): Refusal {
  return new Refusal(
    'too-large',
    'With load-dependent service rates, a customer’s time depends on those who arrive later, and here they are too many ' +
      'to follow exactly. Lower the load, set a lower capacity, or simulate it.',
  );
}

/**
 * One customer, followed by uniformization from joining until its wait or its stay ends. Load-dependent rates make
 * those behind it matter, so while it waits its state is the pair of the numbers waiting ahead of it and behind it. In
 * service its state is the number present.
 */
export class TaggedCustomer {
  private readonly rate: number;
  /** The probabilities, in one step, of a birth, of a death, and of the end of one given service, by the number present. */
  private readonly up: Float64Array;
  private readonly down: Float64Array;
  private readonly served: Float64Array;
  /** The probability of each pair, at `ahead * width + behind`. */
  private readonly waiting: Float64Array;
  private readonly width: number;
  /** The number of rows of `waiting` that still hold probability. */
  private rows: number;
  /** By the number present. It stays 0 if only the wait is followed. */
  private readonly inService: Float64Array;
  /** After each step so far: the probability that the time is not yet over, and that the service has started. */
  private readonly remaining: number[];
  private readonly started: number[];
  private updates = 0;

  constructor(
    private readonly queue: Queue,
    private readonly time: 'wait' | 'stay',
  ) {
    const { c, theta, speeds } = queue;
    const { first, flows } = admissions(queue, 'listed');
    const admitted = sum(flows);
    const finding = (n: number): number => (flows[n - first] ?? 0) / admitted;
    const delayed = sum(flows.subarray(Math.max(c - first, 0))) / admitted;
    const asked = time === 'stay' ? 1 : delayed;
    let last = first + flows.length;
    for (let rest = finding(last - 1); last > 1 && rest <= TOLERANCE * asked; rest += finding(last - 1)) last--;

    // Unless they abandon, those behind stay until the customer's service starts. They can then finish first, but each
    // departure is its own with probability 1/c. So past a certain number it does not matter how many they are.
    const overtaking = time === 'stay' ? Math.ceil(Math.log(TOLERANCE) / Math.log1p(-1 / c)) : 0;
    this.rows = Math.max(last - c, 0);
    this.width = Math.min(this.rows, theta > 0 ? Infinity : Math.max(speeds.length - c, 1) + overtaking + 1);
    if (this.rows * this.width + last > MAX.states) throw tooLarge();

    const { birth, death } = fastestRates(queue, last);
    this.rate = birth + death;
    const byState = (rate: (n: number) => number): Float64Array =>
      Float64Array.from({ length: last + 2 }, (_, n) => (n <= last ? rate(n) / this.rate : 0));
    this.up = byState((n) => (n < last ? birthRate(queue, n) : 0));
    this.down = byState((n) => deathRate(queue, n));
    this.served = byState((n) => serviceRate(queue, n));

    this.waiting = new Float64Array(this.rows * this.width);
    for (let ahead = 0; ahead < this.rows; ahead++) this.waiting[ahead * this.width] = finding(c + ahead);
    const atOnce = Float64Array.from({ length: last + 2 }, (_, n) => (n <= Math.min(c, last) ? finding(n - 1) : 0));
    this.inService = time === 'stay' ? atOnce : new Float64Array(last + 2);
    this.remaining = [asked];
    this.started = [sum(atOnce)];
  }

  /** P(time > t). */
  readonly tailAt = (t: number): number => {
    const tail = this.after(t, this.remaining);
    return tail < SMALLEST_TAIL * this.remaining[0] ? 0 : tail;
  };

  /** The probability that the service starts within t. */
  servedWithin(t: number): number {
    return this.after(t, this.started);
  }

  private after(t: number, values: number[]): number {
    const { remaining } = this;
    const steps = this.rate * t;
    const { last } = poissonRange(Math.min(steps, 2 * MAX.steps), TOLERANCE);
    // A step moves the customer up by one place at most, so this much work is certain.
    if ((Math.min(last - remaining.length, this.rows) * this.rows * this.width) / 3 > MAX.updates) throw tooLarge();
    while (remaining.length <= last && remaining[remaining.length - 1] > TOLERANCE * remaining[0]) this.step();
    return poissonMixture(values, steps, TOLERANCE, values[values.length - 1]);
  }

  private step(): void {
    this.updates += this.rows * this.width + this.inService.length;
    if (this.updates > MAX.updates || this.remaining.length > MAX.steps) throw tooLarge();
    if (this.time === 'stay') this.stepInService();
    const waiting = this.stepInQueue();
    this.remaining.push(waiting + sum(this.inService));
  }

  private stepInService(): void {
    const { inService: p, up, down, served } = this;
    for (let n = 1, fromBelow = 0; n < p.length - 1; n++) {
      const before = p[n];
      p[n] = fromBelow + before * (1 - up[n] - down[n]) + p[n + 1] * (down[n + 1] - served[n + 1]);
      fromBelow = before * up[n];
    }
  }

  /** Returns the probability of still waiting. It works in place, from the front, as nobody moves back. */
  private stepInQueue(): number {
    const { waiting: p, width, up, down, served, inService } = this;
    const { c } = this.queue;
    const abandons = this.queue.theta / this.rate;
    let [total, starting, lastRow] = [0, 0, 0];
    for (let ahead = 0; ahead < this.rows; ahead++) {
      const columns = Math.min(width, inService.length - 2 - c - ahead);
      lastRow = 0;
      for (let behind = 0, fromFewer = 0; behind < columns; behind++) {
        const [at, n] = [ahead * width + behind, c + ahead + 1 + behind];
        const before = p[at];
        const joins = behind < width - 1 ? up[n] : 0;
        const advancing = before * (c * served[n] + ahead * abandons);
        p[at] = fromFewer + before * (1 - joins - down[n]);
        fromFewer = before * joins;
        const shortened = before * behind * abandons;
        if (behind > 0) p[at - 1] += shortened;
        lastRow += p[at] + shortened;
        if (ahead > 0) {
          p[at - width] += advancing;
          total += advancing;
        } else {
          starting += advancing;
          if (this.time === 'stay') inService[n - 1] += advancing;
        }
      }
      total += lastRow;
    }
    if (this.rows > 0 && lastRow < (TOLERANCE / MAX.states) * this.remaining[0]) this.rows--;
    this.started.push(this.started[this.started.length - 1] + starting);
    return total;
  }
}
