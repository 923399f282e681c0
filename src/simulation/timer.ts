/** The next event of a stream, such as the arrivals, whose rate may change between events. */
export class Timer {
  at = Infinity;
  private rate = 0;
  /** 1 / rate, as a multiplication is faster than a division. */
  private mean = Infinity;

  /** `sample` draws the time between two events at a rate of 1. */
  constructor(public sample: () => number) {}

  /** Draws the time of the next event. Call it after each event. */
  restart(now: number): void {
    if (this.rate > 0) this.at = now + this.sample() * this.mean;
    else this.at = Infinity;
  }

  /** Rescales the time that is left. For exponential times that is as good as a new draw. */
  setRate(now: number, rate: number): void {
    const before = this.rate;
    if (rate === before) return;
    this.rate = rate;
    this.mean = 1 / rate;
    if (before > 0 && rate > 0) this.at = now + (this.at - now) * (before / rate);
    else this.restart(now);
  }
}
