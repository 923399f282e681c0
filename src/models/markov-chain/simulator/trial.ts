import type { Query } from '#chains';
import type { Random } from '#simulation/simulator';
import type { Endings } from './endings';
import { holds, type Place, type Places } from './places';

/** A walk with no time limit that is still going after this many moves may never end. */
const MAX_WALK_LENGTH = 1_000_000;
const MOVES_BETWEEN_LOOKS = 16;

export interface Ground {
  places: Places;
  start: Place;
  endings(): Endings;
  random: Random;
}

/** Walks from the start again and again, and notes each walk's answer to a query about a time or a target. */
export class Trial {
  sum = 0;
  count = 0;
  /** Walks whose answer was infinite, or which did not end. With one of them, there is no estimate. */
  spoilt = 0;
  private readonly query: Exclude<Query, { kind: 'longRun' }>;
  private readonly ground: Ground;
  private place: Place;
  private time = 0;
  private earned = 0;
  private moves = 0;

  constructor(query: Exclude<Query, { kind: 'longRun' }>, ground: Ground) {
    this.query = query;
    this.ground = ground;
    this.place = ground.start;
  }

  step(): void {
    const { places, random, start } = this.ground;
    const stay = places.stay(this.place, random);
    const answer = this.moves > MAX_WALK_LENGTH ? Infinity : this.answerAfter(stay);
    if (answer === null) {
      this.place = places.after(this.place, places.choose(this.place, random));
      this.time += stay;
      this.moves++;
      return;
    }
    if (Number.isFinite(answer)) this.sum += answer;
    else this.spoilt++;
    this.count++;
    [this.place, this.time, this.earned, this.moves] = [start, 0, 0, 0];
  }

  /** The walk's answer, if it is decided while the chain stays where it is. */
  private answerAfter(stay: number): number | null {
    const { query, place, time } = this;
    const leaves = time + stay;
    const shutOut = (): boolean =>
      place.absorbing ||
      ('target' in query &&
        this.moves % MOVES_BETWEEN_LOOKS === 0 &&
        this.ground.endings().shutOut(place, query.target));
    switch (query.kind) {
      case 'instant':
        return leaves > query.time ? query.quantity.at(place.state) : null;
      case 'cumulative':
        this.earned += query.quantity.at(place.state) * Math.min(stay, query.time - time);
        return leaves >= query.time ? this.earned : null;
      case 'next':
        return this.moves > 0 || place.absorbing ? query.target.at(place.state) : null;
      case 'rewardUntil':
        if (holds(query.target, place)) return this.earned;
        this.earned += query.quantity.at(place.state) * stay;
        return shutOut() ? Infinity : null;
      default: {
        const stays = holds(query.stay, place);
        if (holds(query.target, place) && (time >= query.from || (stays && leaves > query.from)))
          return Number(!query.negated);
        return !stays || leaves > query.to || shutOut() ? Number(query.negated) : null;
      }
    }
  }
}
