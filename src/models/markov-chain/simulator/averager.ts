import type { Ledger } from './ledger';
import type { Place } from './places';
import type { Ground } from './trial';

/** A closed class is watched for this many mean stays of the start state, each time that a walk ends in it. */
const STAYS_A_VISIT = 8;

/**
 * Time averages for a chain that can end in more than one closed class, where one long run would see only one of them.
 * Each walk from the start picks a class, whose own long run then goes on for a fixed time.
 */
export class Averager {
  private readonly ground: Ground;
  private readonly ledger: Ledger;
  private readonly visit: number;
  private readonly resting = new Map<number[][], Place>();
  private place: Place;
  private within: number[][] | null = null;
  private left = 0;

  constructor(ground: Ground, ledger: Ledger) {
    this.ground = ground;
    this.ledger = ledger;
    this.place = ground.start;
    this.visit = ground.places.meanStay(ground.start) * STAYS_A_VISIT;
  }

  step(): void {
    const { places, random, start, endings } = this.ground;
    if (!this.within) {
      this.within = endings().around(this.place);
      if (this.within) [this.place, this.left] = [this.resting.get(this.within) ?? this.place, this.visit];
    }
    const stay = places.stay(this.place, random);
    if (this.within) this.ledger.add(this.place, Math.min(stay, this.left));
    // A stay that is cut short starts afresh next time, which an exponential one may.
    if (!this.within || stay <= this.left) this.place = places.after(this.place, places.choose(this.place, random));
    this.left -= stay;
    if (!this.within || this.left > 0) return;
    if (this.within.length > 1) this.resting.set(this.within, this.place);
    [this.place, this.within] = [start, null];
  }
}
