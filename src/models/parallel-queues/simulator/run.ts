import { overcrowded } from '#framework/overload';
import { EventLoop } from '#simulation/event-loop';
import { firstOf } from '#simulation/first-of';
import { Heap } from '#simulation/heap';
import type { Random } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { type Job, newJob } from '#simulation/station/job';
import { MAX_JOBS_PRESENT, Station } from '#simulation/station/station';
import { Timer } from '#simulation/timer';
import { isStale, type ParallelParams } from '../parameters';
import { Dispatcher } from './dispatcher';
import { FenwickTree } from './fenwick-tree';

/** The most queues, and customers of each, that a snapshot lists. */
export const LISTED = { queues: 10, customers: 11 };

export interface ParallelSnapshot {
  /** The customers' ids, the one in service first. `reported` is the length at the last update, where that is stale. */
  queues: { count: number; customers: number[]; reported: number | null }[];
  /** In the whole system. */
  waiting: number;
  idle: number;
  /** The queue that a customer left at the last event, if that was a move. */
  movedFrom: number | null;
  /** The queue that the latest arrival joined. */
  sentTo: number | null;
}

export type Sums = { wasteTime: number; area: number; done: number; delay: number; moves: number };

/** A single-server FCFS station for each queue, a dispatcher before them, and jockeying between them. */
export class ParallelRun extends EventLoop<ParallelParams, Sums, ParallelSnapshot> {
  private readonly stations: Station[];
  /** The busy stations, by the time at which their service ends. */
  private readonly busy = new Heap<number>();
  private readonly waiting: FenwickTree;
  /** The `time` at which each station will be empty if nobody joins it; 0 if it is empty. */
  private readonly freeAt: Float64Array;
  private readonly arrivals: Timer;
  private readonly moves: Timer;
  private dispatcher: Dispatcher;
  private arrived = 0;
  private movedFrom = -1;
  private sentTo = -1;

  constructor(
    private params: ParallelParams,
    private readonly random: Random,
  ) {
    super({ wasteTime: 0, area: 0, done: 0, delay: 0, moves: 0 });
    this.stations = Array.from({ length: params.queues }, () => new Station(DISCIPLINES.fcfs(), { speed: params.mu }));
    this.waiting = new FenwickTree(params.queues);
    this.freeAt = new Float64Array(params.queues);
    const exponential = (): number => random.exponential();
    this.arrivals = new Timer(exponential);
    this.moves = new Timer(exponential);
    this.dispatcher = this.newDispatcher();
    this.setRates();
  }

  observe(): number[] {
    return [this.waiting.total, this.stations.length - this.busy.size];
  }

  snapshot(): ParallelSnapshot {
    const [waiting, idle] = this.observe();
    const reportsLengths = isStale(this.params) && this.params.dispatch !== 'least-work';
    const queues = this.stations.slice(0, LISTED.queues).map(({ jobs, inService, discipline }, queue) => ({
      count: jobs,
      customers: [...inService.jobs(), ...firstOf(discipline.waiting(), LISTED.customers - 1)].map(({ id }) => id),
      reported: reportsLengths ? this.dispatcher.reported.get(queue) : null,
    }));
    const [movedFrom, sentTo] = [this.movedFrom, this.sentTo].map((queue) => (queue < 0 ? null : queue));
    return { queues, waiting, idle, movedFrom, sentTo };
  }

  retune(params: ParallelParams): boolean {
    if (params.queues !== this.stations.length) return false;
    const { now, time, freeAt } = this;
    const slowing = this.params.mu / params.mu;
    this.params = params;
    this.busy.rekey((end) => now + (end - now) * slowing);
    for (const [queue, station] of this.stations.entries()) {
      station.speed = params.mu;
      if (station.jobs > 0) freeAt[queue] = time + (freeAt[queue] - time) * slowing;
    }
    this.dispatcher = this.newDispatcher();
    this.setRates();
    return true;
  }

  protected nextEvent(): number {
    return Math.min(this.busy.minKey(), this.arrivals.at, this.moves.at);
  }

  protected handleEvent(elapsed: number): void {
    const { sums, busy, waiting, now } = this;
    sums.area += elapsed * (busy.size + waiting.total);
    if (waiting.total > 0 && busy.size < this.stations.length) sums.wasteTime += elapsed;
    this.movedFrom = -1;
    this.dispatcher.passTo(this.time);
    if (now === busy.minKey()) this.depart(busy.take());
    else if (now === this.arrivals.at) this.arrive();
    else this.move();
    this.setRates();
  }

  private newDispatcher(): Dispatcher {
    const { params, stations, freeAt } = this;
    const report = (queue: number): number => (params.dispatch === 'least-work' ? freeAt[queue] : stations[queue].jobs);
    return new Dispatcher(params, this.random, report, this.time);
  }

  private arrive(): void {
    if (this.busy.size === 0) this.resetClock();
    this.arrivals.restart(this.now);
    this.sentTo = this.dispatcher.pick();
    this.join(this.sentTo, newJob(this.arrived++, this.now, this.random.exponential()));
    if (this.waiting.total > MAX_JOBS_PRESENT) throw overcrowded(MAX_JOBS_PRESENT);
  }

  private join(queue: number, job: Job): void {
    const station = this.stations[queue];
    station.admit(job);
    if (station.jobs === 1) this.busy.add(this.now + station.untilEvent(), queue);
    else this.waiting.add(queue, 1);
    this.freeAt[queue] = Math.max(this.freeAt[queue], this.time) + job.size / station.speed;
    this.dispatcher.notice(queue);
  }

  private depart(queue: number): void {
    const station = this.stations[queue];
    this.sums.delay += this.now - station.finish().arrival;
    this.sums.done++;
    station.release();
    if (station.jobs > 0) {
      this.busy.add(this.now + station.untilEvent(), queue);
      this.waiting.add(queue, -1);
    } else this.freeAt[queue] = 0;
    this.dispatcher.notice(queue);
  }

  /** A waiting customer, chosen at random, jockeys to the end of the next queue. */
  private move(): void {
    const { waiting, random, stations } = this;
    this.moves.restart(this.now);
    const queue = waiting.queueOf(random.below(waiting.total));
    const job = stations[queue].abandon(random);
    waiting.add(queue, -1);
    this.freeAt[queue] -= job.size / this.params.mu;
    this.dispatcher.notice(queue);
    this.join((queue + 1) % stations.length, job);
    this.sums.moves++;
    this.movedFrom = queue;
  }

  private setRates(): void {
    const { queues, lambda, alpha } = this.params;
    this.arrivals.setRate(this.now, queues * lambda);
    this.moves.setRate(this.now, queues > 1 ? this.waiting.total * alpha : 0);
  }
}
