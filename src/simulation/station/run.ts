import { Calendar } from '../calendar';
import { Line } from '../line';
import type { Random, Run } from '../simulator';
import { Clock } from './clock';
import { Delays } from './delays';
import { ExitRecord } from './exit-record';
import { COUNTED_STATES, SHOWN, type Station, type StationSnapshot, type StationTotals } from './station';
import { UnitTimes } from './unit-times';
import { WaitingRoom } from './waiting-room';

/** Every customer present takes memory. */
const MAX_PRESENT = 5_000_000;

/** A run of a first-come first-served station, for any model whose parameters describe one. */
export class StationRun<P> implements Run<P, StationTotals, StationSnapshot> {
  time = 0;
  private station: Station;
  private readonly arrivals: Clock;
  private readonly abandonments: Clock;
  private readonly serviceTimes: UnitTimes;
  /** The end of each service under way, with its server. */
  private readonly services = new Calendar();
  private readonly room = new WaitingRoom();
  /** Servers are opened as they are needed, so that there may be infinitely many. */
  private opened = 0;
  private idle = new Line();
  /** The length of each server's present service, and the wait before it. */
  private readonly durations = new Line();
  private readonly waits = new Line();
  private readonly ticketAt = new Float64Array(SHOWN);
  private admitted = 0;
  private readonly exits = { served: new ExitRecord(), blocked: new ExitRecord(), abandoned: new ExitRecord() };
  private readonly sums = { busyArea: 0, waitingArea: 0, crowdedTime: 0, delayed: 0, serviceSum: 0 };
  private readonly delays: Delays;
  private readonly stateTimes = new Float64Array(COUNTED_STATES);

  constructor(
    private readonly stationOf: (params: P) => Station,
    params: P,
    private readonly random: Random,
    private readonly overcrowded: (limit: number) => Error,
  ) {
    this.station = stationOf(params);
    this.delays = new Delays(this.station.quantiles ?? false);
    this.arrivals = new Clock(random);
    this.abandonments = new Clock(random);
    this.serviceTimes = new UnitTimes(random);
    this.retune(params);
  }

  nextTime(): number {
    return Math.min(this.services.nextTime(), this.arrivals.at, this.abandonments.at);
  }

  advance(count: number): void {
    const { services, arrivals, room, sums, stateTimes } = this;
    const ratesVary = this.station.sources < Infinity || this.station.abandonment > 0;
    for (let event = 0; event < count; event++) {
      const now = this.nextTime();
      const span = now - this.time;
      const present = services.size + room.waiting;
      sums.busyArea += span * services.size;
      sums.waitingArea += span * room.waiting;
      if (present < COUNTED_STATES) stateTimes[present] += span;
      else sums.crowdedTime += span;
      this.time = now;

      if (now === services.nextTime()) this.finish(services.take() | 0);
      else if (now === arrivals.at) this.arrive(present);
      else this.abandon();
      if (ratesVary) this.setRates();
    }
    if (services.size + room.waiting > MAX_PRESENT) throw this.overcrowded(MAX_PRESENT);
  }

  totals(): StationTotals {
    const { served, blocked, abandoned } = this.exits;
    return {
      ...this.sums,
      ...this.delays.totals(),
      time: this.time,
      arrivals: this.admitted + blocked.count,
      served: served.count,
      blocked: blocked.count,
      abandoned: abandoned.count,
      stateTimes: this.stateTimes.slice(),
    };
  }

  observe(): number[] {
    return [this.services.size + this.room.waiting];
  }

  snapshot(): StationSnapshot {
    const { served, blocked, abandoned } = this.exits;
    const shown = this.services.entries().filter(({ payload }) => payload < SHOWN);
    return {
      busy: this.services.size,
      waiting: this.room.waiting,
      serving: shown.map(({ payload: server }) => ({ server, ticket: this.ticketAt[server] })),
      line: this.room.firstTickets(SHOWN),
      exits: { served: { ...served }, blocked: { ...blocked }, abandoned: { ...abandoned } },
    };
  }

  /** Services under way go on at the new speed. A server that is taken away finishes its customer first. */
  retune(params: P): boolean {
    const station = this.stationOf(params);
    const slowing = station.meanService / this.station.meanService;
    const underWay = this.services.entries();
    this.station = station;
    this.arrivals.gaps.setScv(station.arrivalScv);
    this.serviceTimes.setScv(station.serviceScv);
    this.services.clear();
    for (const { time, payload } of underWay) this.services.add(this.time + (time - this.time) * slowing, payload);

    const working = new Set(underWay.map(({ payload }) => payload));
    this.idle = new Line();
    for (let server = Math.min(this.opened, station.servers) - 1; server >= 0; server--) {
      if (!working.has(server)) this.idle.push(server);
    }
    while (this.room.waiting > 0 && this.hasFreeServer()) this.callNext(this.freeServer());
    this.setRates();
    return true;
  }

  private setRates(): void {
    const { arrivalRate, sources, abandonment } = this.station;
    const senders = sources === Infinity ? 1 : Math.max(sources - this.services.size - this.room.waiting, 0);
    this.arrivals.setRate(this.time, senders * arrivalRate);
    this.abandonments.setRate(this.time, this.room.waiting * abandonment);
  }

  private hasFreeServer(): boolean {
    return this.idle.length > 0 || this.opened < this.station.servers;
  }

  private freeServer(): number {
    if (this.idle.length > 0) return this.idle.pop();
    this.durations.push(0);
    this.waits.push(0);
    return this.opened++;
  }

  /** In D/D/c at a load of 1 a service ends as a customer arrives. The clock's rounding must not add up to a queue. */
  private isFreedOnTheDot(): boolean {
    const { arrivalScv, serviceScv, servers } = this.station;
    return (
      arrivalScv + serviceScv === 0 && this.services.nextTime() <= this.time * (1 + (servers + 8) * Number.EPSILON)
    );
  }

  private arrive(present: number): void {
    this.arrivals.restart(this.time);
    if (this.isFreedOnTheDot()) this.finish(this.services.take() | 0);
    if (present >= this.station.capacity) {
      this.exits.blocked.note(-1, this.time);
    } else if (this.hasFreeServer()) {
      this.delays.waited(0, this.station);
      this.serve(this.freeServer(), this.admitted++, 0);
    } else {
      this.sums.delayed++;
      this.room.join(this.admitted++, this.time);
    }
  }

  private serve(server: number, ticket: number, wait: number): void {
    const service = this.station.meanService * this.serviceTimes.next();
    this.durations.set(server, service);
    this.waits.set(server, wait);
    this.services.add(this.time + service, server);
    if (server < SHOWN) this.ticketAt[server] = ticket;
  }

  private finish(server: number): void {
    // Counted only now, so that the response time of a system that is still filling is seen not to have settled.
    this.sums.serviceSum += this.durations.at(server);
    this.delays.left(this.waits.at(server) + this.durations.at(server), this.station);
    this.exits.served.note(server < SHOWN ? this.ticketAt[server] : -1, this.time);
    if (server >= this.station.servers) return;
    if (this.room.waiting > 0) this.callNext(server);
    else this.idle.push(server);
  }

  private callNext(server: number): void {
    const wait = this.endWait(0);
    this.serve(server, this.room.ticket, wait);
  }

  private abandon(): void {
    this.abandonments.restart(this.time);
    this.delays.left(this.endWait(this.room.anyPlace(this.random)), this.station);
    this.exits.abandoned.note(this.room.ticket, this.time);
  }

  private endWait(place: number): number {
    const wait = this.time - this.room.leave(place);
    this.delays.waited(wait, this.station);
    return wait;
  }
}
