import type { Run, Totals } from './simulator';

/** The clock, the loop and the totals of a run. A model says when its next event is, and what happens then. */
export abstract class EventLoop<P, Sums extends Totals, Snapshot> implements Run<P, Sums & { time: number }, Snapshot> {
  /** The clock counts from `origin`. A model gives all its times by this clock. */
  protected now = 0;
  protected origin = 0;

  constructor(protected readonly sums: Sums) {}

  get time(): number {
    return this.origin + this.now;
  }

  nextTime(): number {
    return this.origin + this.nextEvent();
  }

  advance(count: number): void {
    for (let event = 0; event < count; event++) {
      const next = this.nextEvent();
      if (next === Infinity) return;
      const elapsed = next - this.now;
      this.now = next;
      this.handleEvent(elapsed);
    }
  }

  totals(): Sums & { time: number } {
    return { ...structuredClone(this.sums), time: this.time };
  }

  abstract observe(): number[];
  abstract snapshot(): Snapshot;
  abstract retune(params: P): boolean;

  /** When the next event happens; Infinity if none will. */
  protected abstract nextEvent(): number;

  /** Adds the time since the last event to the sums, and carries out the event that is due `now`. */
  protected abstract handleEvent(elapsed: number): void;

  /** Sets the clock back. Do it while the system is empty, so that short delays keep their digits in a long run. */
  protected resetClock(now = 0): void {
    this.origin += this.now - now;
    this.now = now;
  }
}
