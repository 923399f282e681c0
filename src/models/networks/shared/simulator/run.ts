import type { Random, Run } from '../../../../simulation/simulator';
import { pickWeighted } from '../../../../simulation/variates';
import { type Route, rowTotal } from '../routing';
import { hasQueue, type NetworkParams, type Station } from '../stations';
import { Ledger, type NetworkTotals } from './ledger';
import { Service, type StationView } from './service';

export const OUTSIDE = -1;

/** A network of either kind, as the simulator reads it. */
export interface Plan extends NetworkParams {
  stations: (Station & { slots?: number })[];
  routes: Route[];
  /** Given for a closed network. */
  populations?: number[];
}

export interface Move {
  /** Counts the run's moves. */
  id: number;
  time: number;
  jobClass: number;
  from: number;
  to: number;
}

export interface NetworkSnapshot {
  stations: StationView[];
  /** The slots in stock at each station. */
  stocks: number[];
  /** The latest, oldest first. */
  moves: Move[];
}

const MOVES_KEPT = 32;
const MOST_PATHS = 3;

/** The stations that have a sample path of their own. */
export function watchedStations({ stations }: NetworkParams): number[] {
  return stations.flatMap((station, i) => (hasQueue(station) ? [i] : [])).slice(0, MOST_PATHS);
}

export class NetworkRun<P> implements Run<P, NetworkTotals, NetworkSnapshot> {
  time = 0;
  private plan: Plan;
  private readonly planOf: (params: P) => Plan;
  private readonly random: Random;
  private readonly ledger: Ledger;
  private services: Service[] = [];
  /** Each station's next completion, and last the next arrival. There are few, so they are searched in turn. */
  private readonly due: Float64Array;
  /** The rates from outside, by class and station. */
  private arrivals: number[] = [];
  private arrivalRate = 0;
  /** Where each closed class's jobs start. */
  private homes: number[] = [];
  private moved = 0;
  private readonly moves: Move[];

  constructor(params: P, planOf: (params: P) => Plan, random: Random) {
    this.plan = planOf(params);
    this.planOf = planOf;
    this.random = random;
    this.ledger = new Ledger(this.plan.classes.length, this.plan.stations.length);
    this.due = new Float64Array(this.plan.stations.length + 1);
    this.moves = Array.from({ length: MOVES_KEPT }, () => ({ id: -1, time: 0, jobClass: 0, from: 0, to: 0 }));
    this.install();
  }

  nextTime(): number {
    return this.due[this.earliest()];
  }

  advance(count: number): void {
    const { random, ledger, services } = this;
    for (let event = 0; event < count; event++) {
      const i = this.earliest();
      if (this.due[i] === Number.POSITIVE_INFINITY) return;
      this.time = this.due[i];
      if (i === services.length) {
        const cell = pickWeighted(random, this.arrivals, this.arrivalRate);
        this.schedule(i, this.arrivalRate);
        if (cell >= 0) this.move(Math.floor(cell / services.length), OUTSIDE, cell % services.length);
        continue;
      }
      ledger.settle(i, services[i], this.time);
      const k = services[i].complete(random);
      ledger.countService(k, i);
      this.schedule(i, services[i].completionRate());
      const next = pickWeighted(random, this.plan.routes[k].routing[i]);
      // A closed job has nowhere to go only if the routing changed under it.
      this.move(k, i, next < 0 && this.plan.populations ? this.homes[k] : next);
    }
  }

  totals(): NetworkTotals {
    this.settleAll();
    return this.ledger.read(this.time);
  }

  observe(): number[] {
    const { stations, populations } = this.plan;
    const counted = this.services.filter((_, i) => !populations || hasQueue(stations[i]));
    return [rowTotal(counted.map(({ jobs }) => jobs)), ...watchedStations(this.plan).map((i) => this.services[i].jobs)];
  }

  snapshot(): NetworkSnapshot {
    return {
      stations: this.services.map((service) => service.view()),
      stocks: this.ledger.stocks(),
      moves: structuredClone(this.moves.filter(({ id }) => id >= 0)).sort((a, b) => a.id - b.id),
    };
  }

  retune(params: P): boolean {
    const plan = this.planOf(params);
    if (plan.stations.length !== this.services.length || plan.classes.length !== this.plan.classes.length) return false;
    this.settleAll();
    this.plan = plan;
    this.install();
    return true;
  }

  /** Builds the stations from the plan, and leaves each job where it is. Every clock is memoryless, so is drawn anew. */
  private install(): void {
    const { stations, classes, routes, populations } = this.plan;
    const room = populations ? [...populations] : classes.map(() => Number.POSITIVE_INFINITY);
    this.services = stations.map((station, i) => {
      const service = new Service(
        station,
        classes.map(({ serviceTimes }) => serviceTimes[i]),
      );
      for (const k of this.services[i]?.everyone() ?? []) if (room[k]-- > 0) service.place(k);
      this.ledger.setSlots(i, station.slots ?? 0);
      return service;
    });
    this.homes = routes.map(({ routing }) => routing.findIndex((row) => rowTotal(row) > 0));
    // Classes take turns, so that no queue starts with a long run of one class.
    for (let round = 0, rounds = populations ? Math.max(...room) : 0; round < rounds; round++) {
      for (let k = 0; k < room.length; k++) if (room[k] > round) this.services[this.homes[k]].place(k);
    }
    this.arrivals = routes.flatMap(({ arrivals = [] }) => arrivals);
    this.arrivalRate = rowTotal(this.arrivals);
    for (const [i, service] of this.services.entries()) this.schedule(i, service.completionRate());
    this.schedule(stations.length, this.arrivalRate);
  }

  private move(k: number, from: number, to: number): void {
    const move = this.moves[this.moved % MOVES_KEPT];
    move.id = this.moved++;
    move.time = this.time;
    move.jobClass = k;
    move.from = from;
    move.to = to;
    if (to === OUTSIDE) {
      this.ledger.countExit(k);
      return;
    }
    const service = this.services[to];
    this.ledger.settle(to, service, this.time);
    const newBottom = service.admit(k, this.random);
    if (newBottom) this.ledger.countNewBottom(to);
    this.schedule(to, service.completionRate());
  }

  private schedule(clock: number, rate: number): void {
    this.due[clock] = rate > 0 ? this.time + this.random.exponential() / rate : Number.POSITIVE_INFINITY;
  }

  private earliest(): number {
    const { due } = this;
    let first = 0;
    for (let i = 1; i < due.length; i++) if (due[i] < due[first]) first = i;
    return first;
  }

  private settleAll(): void {
    for (const [i, service] of this.services.entries()) this.ledger.settle(i, service, this.time);
  }
}
