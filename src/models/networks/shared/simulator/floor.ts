import { Refusal } from '#framework';
import { overcrowded } from '#framework/overload';
import type { Random } from '#simulation/simulator';
import { pickWeighted } from '#simulation/variates';
import { isOpen, routesOf, visitedBy } from '../parameters/classes';
import { jobsWaitForMemory } from '../parameters/memory';
import type { NetworkParams } from '../parameters/network';
import { blocks, hasRooms, placesAt } from '../parameters/rooms';
import type { Route } from '../parameters/routing';
import { deadlockAmong } from '../validation/deadlock';
import { type Blocked, deadlocked } from './blocking';
import type { Ledger } from './ledger';
import { MemoryGate } from './memory-gate';
import { OUTSIDE, type RecentMoves } from './moves';
import { seating } from './seating';
import { Service } from './service';

const MAX_AT_A_STATION = 5_000_000;

/** What lasts through a change of parameters. */
export interface Records {
  ledger: Ledger;
  moves: RecentMoves;
  random: Random;
}

/** The stations with their jobs, under one set of parameters, and how jobs move among them. */
export class Floor {
  readonly params: NetworkParams;
  readonly routes: Route[];
  readonly services: Service[];
  readonly gate?: MemoryGate;
  /** Each station's next completion. */
  readonly due: Float64Array;
  private time: number;
  private readonly records: Records;
  /** No move can be held up. */
  private readonly unhindered: boolean;
  /** For each station, the jobs that wait for a place in it, the first blocked first. */
  private readonly waitingFor: Blocked[][];

  /** Takes over the jobs of the floor before, if there is one. Each service starts afresh. */
  constructor(params: NetworkParams, records: Records, time: number, before?: Floor) {
    const { stations, classes } = params;
    const seated = seating(params, before?.everyone() ?? []);
    this.params = params;
    this.records = records;
    this.time = time;
    this.routes = routesOf(params);
    this.gate = jobsWaitForMemory(params) ? new MemoryGate(params) : undefined;
    this.unhindered = !this.gate && !hasRooms(params);
    this.waitingFor = stations.map(() => []);
    this.due = new Float64Array(stations.length);
    this.services = stations.map((station, i) => {
      const [times, scvs] = [
        classes.map(({ serviceTimes }) => serviceTimes[i]),
        classes.map(({ serviceScvs }) => serviceScvs?.[i] ?? 1),
      ];
      const service = new Service(station, times, scvs, records.random);
      records.ledger.setSlots(i, station.slots ?? 0);
      for (const jobClass of seated[i]) {
        if (this.gate?.change(jobClass, OUTSIDE, i)) this.gate.join({ jobClass, from: OUTSIDE, to: i });
        else service.place(jobClass);
      }
      return service;
    });
    for (const i of stations.keys()) this.schedule(i);
    this.openGate();
  }

  /** A job of class k comes from outside, to a station or straight out again. */
  enter(time: number, k: number, to: number): void {
    this.time = time;
    if (to !== OUTSIDE && this.isFull(to)) this.lose(k, OUTSIDE, to);
    else this.arrive(k, OUTSIDE, to);
  }

  /** A service ends at station i. */
  complete(time: number, i: number): void {
    this.time = time;
    this.records.ledger.settle(i, this.services[i], time);
    const k = this.services[i].finish();
    this.records.ledger.countService(k, i);
    if (this.unhindered) {
      this.release(k, i);
      this.arrive(k, i, this.nextStation(k, i));
    } else this.moveOn(k, i, this.nextStation(k, i));
  }

  private nextStation(k: number, i: number): number {
    const next = pickWeighted(this.records.random, this.routes[k].routing[i]);
    // A closed job has nowhere to go only if the routing changed under it.
    return next < 0 && !isOpen(this.params.classes[k]) ? visitedBy(this.params.classes[k])[0] : next;
  }

  private moveOn(k: number, from: number, to: number): void {
    const { gate, params } = this;
    const transfer = { jobClass: k, from, to };
    if (gate) this.records.ledger.settleMemory(gate, this.time);
    const needsMemory = gate !== undefined && gate.change(k, from, to) > 0;
    // A job that returns straight to its own station keeps its place.
    const stopped = !needsMemory && to !== OUTSIDE && to !== from && this.isFull(to);
    if (stopped && blocks(params.stations[to], params.classes[k])) {
      this.block({ ...transfer, holdsServer: true });
      return;
    }
    this.release(k, from);
    if (needsMemory) gate.join(transfer);
    else if (stopped) this.lose(k, from, to);
    else this.arrive(k, from, to);
    this.refill(from);
    this.openGate();
  }

  private block(job: Blocked): void {
    this.waitingFor[job.to].push(job);
    if (!job.holdsServer) return;
    this.schedule(job.from);
    const stuck = this.services[job.to].isHalted() ? deadlocked(this.services, this.waitingFor) : [];
    if (stuck.length > 0)
      throw new Refusal('unstable', `${deadlockAmong(this.params, stuck)} This run did. Give one of them more places.`);
  }

  /** The first job that waits for a free place takes it, and so frees another. */
  private refill(freed: number): void {
    for (let at = freed; this.waitingFor[at].length > 0 && !this.isFull(at); ) {
      const { jobClass, from, holdsServer } = this.waitingFor[at].shift() as Blocked;
      this.arrive(jobClass, from, at);
      if (!holdsServer) {
        this.gate?.passed(jobClass);
        return;
      }
      this.records.ledger.settle(from, this.services[from], this.time);
      this.release(jobClass, from);
      at = from;
    }
  }

  private openGate(): void {
    for (let job = this.gate?.admit(); job; job = this.gate?.admit()) {
      this.block({ ...job, holdsServer: false });
      this.refill(job.to);
    }
  }

  private arrive(k: number, from: number, to: number): void {
    const { ledger, moves } = this.records;
    moves.add(this.time, k, from, to);
    if (to === OUTSIDE) {
      ledger.countExit(k);
      return;
    }
    const service = this.services[to];
    if (service.jobs >= MAX_AT_A_STATION) throw overcrowded(MAX_AT_A_STATION);
    if (this.gate && this.gate.change(k, from, to) < 0) this.gate.free(k);
    ledger.settle(to, service, this.time);
    if (service.admit(k)) ledger.countNewBottom(to);
    this.schedule(to);
  }

  private release(k: number, i: number): void {
    this.services[i].release(k);
    this.schedule(i);
  }

  private lose(k: number, from: number, to: number): void {
    this.records.moves.add(this.time, k, from, to, true);
    this.records.ledger.countLoss(k, to, from !== OUTSIDE);
  }

  private isFull(i: number): boolean {
    return this.services[i].jobs >= placesAt(this.params.stations[i]);
  }

  private schedule(i: number): void {
    this.due[i] = this.time + this.services[i].timeToNext();
  }

  /** The classes of the jobs at each station. One that waits for memory counts where it is going. */
  private everyone(): number[][] {
    const present = this.services.map((service) => service.everyone());
    for (const { jobClass, from, to, holdsServer } of this.waitingFor.flat())
      present[holdsServer ? from : to].push(jobClass);
    for (const { jobClass, to } of this.gate?.line ?? []) present[to].push(jobClass);
    return present;
  }
}
