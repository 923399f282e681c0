import { type ChainParams, type Reading, readChain } from '#chains';
import { lazy } from '#math/memo';
import type { Random, Run } from '#simulation/simulator';
import { Averager } from './averager';
import { Endings } from './endings';
import { Ledger } from './ledger';
import { type Place, Places } from './places';
import { type Ground, Trial } from './trial';

export type ChainTotals = ReturnType<Ledger['totals']> & Record<'sums' | 'counts' | 'spoilt', Float64Array>;

export interface ChainSnapshot {
  state: number[];
  previous: number[] | null;
  action: string;
  jumps: number;
}

export const MAX_PATHS = 4;
/** The closed classes are mapped only after this many events, so that an animation starts at once. */
const EVENTS_BEFORE_MAP = 100;

/** One walk that is watched and averaged. Beside it, each event takes one step of one question's trials. */
export class ChainRun implements Run<ChainParams, ChainTotals, ChainSnapshot> {
  time = 0;
  private params: ChainParams;
  private reading: Reading;
  private ground: Ground;
  private trials: Trial[] = [];
  private readonly ledger: Ledger;
  /** Null where the one walk gives the averages. */
  private averager?: Averager | null;
  private place: Place;
  private stay: number;
  private last: Omit<ChainSnapshot, 'state'> = { previous: null, action: '', jumps: 0 };
  private events = 0;

  constructor(params: ChainParams, random: Random) {
    this.params = params;
    this.reading = readChain(params);
    this.ledger = new Ledger(this.reading);
    this.ground = this.prepare(random);
    this.place = this.ground.start;
    this.stay = this.ground.places.stay(this.place, random);
  }

  nextTime(): number {
    return this.time + this.stay;
  }

  advance(count: number): void {
    const { trials, ledger, last } = this;
    const { places, random, endings } = this.ground;
    for (let event = 0; event < count; event++) {
      const { place, stay } = this;
      if (trials.length > 0) trials[this.events % trials.length].step();
      if (++this.events > EVENTS_BEFORE_MAP && !this.averager && (place.absorbing || this.averager === undefined)) {
        this.averager = place.absorbing || (endings().count ?? 1) > 1 ? new Averager(this.ground, ledger) : null;
      }
      if (this.averager) this.averager.step();
      if (place.absorbing) continue;
      if (!this.averager) ledger.add(place, stay);
      const move = places.choose(place, random);
      this.time += stay;
      this.place = places.after(place, move);
      this.stay = places.stay(this.place, random);
      last.previous = place.state;
      last.action = place.moves[move].action;
      last.jumps++;
    }
  }

  totals(): ChainTotals {
    const each = (key: 'sum' | 'count' | 'spoilt'): Float64Array =>
      Float64Array.from(this.trials, (trial) => trial[key]);
    return { ...this.ledger.totals(), sums: each('sum'), counts: each('count'), spoilt: each('spoilt') };
  }

  observe(): number[] {
    return this.place.state.slice(0, MAX_PATHS);
  }

  snapshot(): ChainSnapshot {
    return { ...this.last, state: this.place.state };
  }

  /** Only the constants may change, and no variable's range with them. */
  retune(params: ChainParams): boolean {
    const reading = readChain(params);
    const shape = ({ chain, questions }: ChainParams, { system }: Reading): string =>
      JSON.stringify([chain, questions, system.variables]);
    if (shape(params, reading) !== shape(this.params, this.reading)) return false;
    this.ledger.retune(reading);
    [this.params, this.reading, this.averager] = [params, reading, undefined];
    this.ground = this.prepare(this.ground.random);
    this.place = this.ground.places.at(this.place.state);
    this.stay = this.ground.places.stay(this.place, this.ground.random);
    return true;
  }

  private prepare(random: Random): Ground {
    const { system, queries } = this.reading;
    const places = new Places(system);
    const ground = { places, random, start: places.at(system.start), endings: lazy(() => new Endings(system)) };
    this.trials = queries.flatMap((query) => (query.kind === 'longRun' ? [] : [new Trial(query, ground)]));
    return ground;
  }
}
