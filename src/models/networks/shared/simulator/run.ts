import { sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import type { Random, Run } from '#simulation/simulator';
import { pickWeighted } from '#simulation/variates';
import { isOpen } from '../parameters/classes';
import { hasQueue, type NetworkParams } from '../parameters/network';
import { Floor, type Records } from './floor';
import { Ledger, type NetworkTotals } from './ledger';
import { type Move, OUTSIDE, RecentMoves } from './moves';
import type { StationView } from './service';

export interface NetworkSnapshot {
  stations: StationView[];
  /** The slots in stock at each station. */
  stocks: number[];
  /** The number of jobs that wait for memory. */
  awaitingMemory: number;
  /** The latest, oldest first. */
  moves: Move[];
}

const MAX_PATHS = 3;

/** The stations that have a sample path of their own. */
export function watchedStations({ stations }: NetworkParams): number[] {
  return indicesWhere(stations, hasQueue).slice(0, MAX_PATHS);
}

export class NetworkRun implements Run<NetworkParams, NetworkTotals, NetworkSnapshot> {
  time = 0;
  private floor: Floor;
  private readonly records: Records;
  /** The streams from outside, and their rates. */
  private streams: { jobClass: number; to: number }[] = [];
  private rates: number[] = [];
  private arrivalRate = 0;
  private nextArrival = 0;

  constructor(params: NetworkParams, random: Random) {
    const ledger = new Ledger(params.classes.length, params.stations.length);
    this.records = { ledger, moves: new RecentMoves(), random };
    this.floor = new Floor(params, this.records, 0);
    this.openStreams();
  }

  nextTime(): number {
    return Math.min(this.floor.due[this.earliest()], this.nextArrival);
  }

  advance(count: number): void {
    const { floor } = this;
    for (let event = 0; event < count; event++) {
      const i = this.earliest();
      if (this.nextArrival < floor.due[i]) {
        this.time = this.nextArrival;
        const stream = this.streams[pickWeighted(this.records.random, this.rates, this.arrivalRate)];
        this.scheduleArrival();
        if (stream) floor.enter(this.time, stream.jobClass, stream.to);
      } else {
        if (floor.due[i] === Number.POSITIVE_INFINITY) return;
        this.time = floor.due[i];
        floor.complete(this.time, i);
      }
    }
  }

  totals(): NetworkTotals {
    this.settleAll();
    return this.records.ledger.read(this.time);
  }

  observe(): number[] {
    const { params, services, gate } = this.floor;
    const counted = services.filter((_, i) => params.classes.every(isOpen) || hasQueue(params.stations[i]));
    const whole = sum(counted.map(({ jobs }) => jobs)) + sum(gate?.waiting ?? []);
    return [whole, ...watchedStations(params).map((i) => services[i].jobs)];
  }

  snapshot(): NetworkSnapshot {
    return {
      stations: this.floor.services.map((service) => service.view()),
      stocks: this.records.ledger.stocks(),
      awaitingMemory: sum(this.floor.gate?.waiting ?? []),
      moves: this.records.moves.list(),
    };
  }

  retune(params: NetworkParams): boolean {
    const shapeOf = ({ stations, classes }: NetworkParams): string => `${stations.length};${classes.map(isOpen)}`;
    if (shapeOf(params) !== shapeOf(this.floor.params)) return false;
    this.settleAll();
    this.floor = new Floor(params, this.records, this.time, this.floor);
    this.openStreams();
    return true;
  }

  private openStreams(): void {
    const streams = this.floor.routes
      .flatMap(({ arrivals = [], passing = 0 }, jobClass) => [
        ...arrivals.map((rate, to) => ({ jobClass, to, rate })),
        { jobClass, to: OUTSIDE, rate: passing },
      ])
      .filter(({ rate }) => rate > 0);
    this.streams = streams;
    this.rates = streams.map(({ rate }) => rate);
    this.arrivalRate = sum(this.rates);
    this.scheduleArrival();
  }

  private scheduleArrival(): void {
    const { arrivalRate: rate, records } = this;
    this.nextArrival = rate > 0 ? this.time + records.random.exponential() / rate : Number.POSITIVE_INFINITY;
  }

  /** There are few stations, so they are searched in turn. */
  private earliest(): number {
    const { due } = this.floor;
    let first = 0;
    for (let i = 1; i < due.length; i++) if (due[i] < due[first]) first = i;
    return first;
  }

  private settleAll(): void {
    const { services, gate } = this.floor;
    for (const [i, service] of services.entries()) this.records.ledger.settle(i, service, this.time);
    this.records.ledger.settleMemory(gate, this.time);
  }
}
