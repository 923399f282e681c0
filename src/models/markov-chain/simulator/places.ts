import { type Move, movesFrom, type Quantity, type System } from '#chains';
import type { Random } from '#simulation/simulator';

/** A state that has been visited, with what was learnt there. */
export interface Place {
  state: number[];
  moves: Move[];
  total: number;
  /** No move leads anywhere else. */
  absorbing: boolean;
  /** By move, once it has been taken. */
  next: (Place | undefined)[];
  /** Time spent here that is not yet in the totals. */
  time: number;
}

/** The values of variables that may be kept, over all moves of all places. */
const MAX_KEPT = 2_000_000;

/** Follows the rules at random. It remembers recent states, so that a return to one reads no rules. */
export class Places {
  private readonly system: System;
  private readonly known = new Map<string, Place>();
  private kept = 0;

  constructor(system: System) {
    this.system = system;
  }

  at(state: number[]): Place {
    const key = state.join();
    const known = this.known.get(key);
    if (known) return known;
    if (this.kept > MAX_KEPT) this.forget();
    const moves = movesFrom(this.system, state);
    const total = moves.reduce((sum, { rate }) => sum + rate, 0);
    const absorbing = moves.every(({ to }) => to.every((value, i) => value === state[i]));
    const place = { state, moves, total, absorbing, next: moves.map(() => undefined), time: 0 };
    this.kept += (moves.length + 2) * (state.length + 10);
    this.known.set(key, place);
    return place;
  }

  /** How long the chain stays before its next move. */
  stay({ absorbing, total }: Place, random: Random): number {
    if (absorbing) return Infinity;
    return this.system.discrete ? 1 : random.exponential() / total;
  }

  meanStay({ absorbing, total }: Place): number {
    return absorbing || this.system.discrete ? 1 : 1 / total;
  }

  /** The index of a move. */
  choose({ moves, total }: Place, random: Random): number {
    let index = 0;
    for (let left = total * random.uniform() - moves[0].rate; left > 0 && index < moves.length - 1; )
      left -= moves[++index].rate;
    return index;
  }

  after(place: Place, move: number): Place {
    const next = place.next[move] ?? this.at(place.moves[move].to);
    place.next[move] = next;
    return next;
  }

  private forget(): void {
    for (const place of this.known.values()) place.next.fill(undefined);
    this.known.clear();
    this.kept = 0;
  }
}

export function holds(condition: Quantity, { state }: Place): boolean {
  return condition.at(state) !== 0;
}
