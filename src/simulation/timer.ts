/** The next event of a stream, such as the arrivals, whose rate may change between events. */
export class Timer {
  at = Infinity;
  private rate = 0;

  /** `sample` draws the time between two events at a rate of 1. */
  constructor(public sample: () => number) {}

  /** Draws the time of the next event. Call it after each event. */
  restart(now: number): void {
    this.at = this.rate > 0 ? now + this.sample() / this.rate : Infinity;
  }

  /** Rescales the time that is left. For exponential times that is as good as a new draw. */
  setRate(now: number, rate: number): void {
    const before = this.rate;
    if (rate === before) return;
    this.rate = rate;
    if (before > 0 && rate > 0) this.at = now + (this.at - now) * (before / rate);
    else this.restart(now);
  }
}
