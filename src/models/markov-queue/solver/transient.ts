import { poissonRange, poissonWindow } from '../../../math/poisson';
import type { Queue } from '../parameters';
import { birthRate, deathRate } from './birth-death';

const TOLERANCE = 1e-12;

/** States this unlikely are dropped from the edges of the moving distribution. */
const NEGLIGIBLE = 1e-20;

/** The rate of the uniformized chain's steps: at least the total rate out of any state up to `top`. */
export function stepRate(queue: Queue, top: number): number {
  return birthRate(queue, 0) + deathRate(queue, top);
}

/** The mean number in the system at any time after an empty start, by uniformization. */
export class Transient {
  private readonly rate: number;
  /** The mean after each step so far. */
  private readonly means = [0];
  private readonly up: Float64Array;
  private readonly down: Float64Array;
  private readonly p: Float64Array;
  private low = 0;
  private high = 0;

  /** States above `top` must be too unlikely to matter, and no time after `latest` may be asked for. */
  constructor(
    queue: Queue,
    top: number,
    private readonly latest: number,
    private readonly progress: (share: number) => void,
  ) {
    this.rate = stepRate(queue, top);
    const highest = Math.min(top, poissonRange(birthRate(queue, 0) * latest, TOLERANCE).last + 1);
    [this.up, this.down, this.p] = [0, 0, 0].map(() => new Float64Array(highest + 2));
    for (let n = 0; n <= highest; n++) {
      this.up[n] = n < highest ? birthRate(queue, n) / this.rate : 0;
      this.down[n] = deathRate(queue, n) / this.rate;
    }
    this.p[0] = 1;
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
    this.means.push(mean);
    this.progress(Math.min(this.means.length / (this.rate * this.latest), 1));
  }

  /** About when the mean first reaches `level`, or the latest time if it has not by then. */
  timeToReach(level: number): number {
    const { means, rate, latest } = this;
    while (means.length <= rate * latest && means[means.length - 1] < level) this.step();
    // The margin covers the spread of the Poisson count of steps, which matters when they are few.
    return Math.min((means.length + 2 * Math.sqrt(means.length)) / rate, latest);
  }

  meanAt(time: number): number {
    const { first, last, terms } = poissonWindow(this.rate * time, TOLERANCE);
    while (this.means.length <= last) this.step();
    return terms.reduce((mean, weight, i) => mean + weight * this.means[first + i], 0);
  }
}
