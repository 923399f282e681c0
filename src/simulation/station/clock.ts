import type { Random } from '../simulator';
import { UnitTimes } from './unit-times';

/** The time of the next event of a stream whose rate may change between events. */
export class Clock {
  at = Number.POSITIVE_INFINITY;
  readonly gaps: UnitTimes;
  private rate = 0;

  constructor(random: Random) {
    this.gaps = new UnitTimes(random);
  }

  /** Draws the next gap, after an event. */
  restart(now: number): void {
    this.at = this.rate > 0 ? now + this.gaps.next() / this.rate : Number.POSITIVE_INFINITY;
  }

  /** Stretches what is left of the gap. For exponential gaps that is as good as a new draw. */
  setRate(now: number, rate: number): void {
    const before = this.rate;
    if (rate === before) return;
    this.rate = rate;
    if (before > 0 && rate > 0) this.at = now + (this.at - now) * (before / rate);
    else this.restart(now);
  }
}
