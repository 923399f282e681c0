import { overcrowded } from '#framework/overload';
import { Deque } from '#simulation/deque';
import type { Random, Run } from '#simulation/simulator';
import { isStale, type ParallelParams } from '../parameters';
import { Dispatcher } from './dispatcher';
import { Tally } from './tally';
import { Workloads } from './workloads';

const MAX_PRESENT = 5_000_000;

/** The most queues, and customers of each, that a snapshot lists. */
export const LISTED = { queues: 10, customers: 11 };

export interface ParallelSnapshot {
  /** The first customer is in service. Arrival times serve as the customers' names. `posted` is a stale length. */
  queues: { count: number; customers: number[]; posted: number | null }[];
  /** In the whole system. */
  waiting: number;
  idle: number;
  /** The queue that a customer left at the last event, if that was a move. */
  movedFrom: number | null;
  /** The queue that the latest arrival joined. */
  sentTo: number | null;
}

export type Sums = { time: number; wasteTime: number; area: number; done: number; delay: number; moves: number };

/**
 * Every duration is exponential, so the next event is a race between arrivals, services and moves. Only where the
 * dispatcher knows the work are service times drawn beforehand, and then they run by the clock.
 */
export class ParallelRun implements Run<ParallelParams, Sums, ParallelSnapshot> {
  private readonly sums: Sums = { time: 0, wasteTime: 0, area: 0, done: 0, delay: 0, moves: 0 };
  private readonly lines: Deque<number>[];
  private readonly busy: Tally;
  private readonly waiting: Tally;
  private readonly random: Random;
  private readonly workloads: Workloads | null;
  private params: ParallelParams;
  private dispatcher: Dispatcher;
  private totalRate = 0;
  private untilNext = 0;
  /** The next event is the end of a service that runs by the clock. */
  private serviceIsDue = false;
  private movedFrom = -1;
  private sentTo = -1;

  constructor(params: ParallelParams, random: Random) {
    this.params = params;
    this.random = random;
    this.lines = Array.from({ length: params.queues }, () => new Deque<number>());
    this.busy = new Tally(params.queues);
    this.waiting = new Tally(params.queues);
    this.workloads = params.dispatch === 'least-work' ? new Workloads(params.queues) : null;
    this.dispatcher = this.newDispatcher();
    this.schedule();
  }

  get time(): number {
    return this.sums.time;
  }

  nextTime(): number {
    return this.sums.time + this.untilNext;
  }

  advance(count: number): void {
    const { sums, busy, waiting } = this;
    const { queues } = this.params;
    for (let event = 0; event < count; event++) {
      sums.time += this.untilNext;
      sums.area += this.untilNext * (busy.total + waiting.total);
      if (waiting.total > 0 && busy.total < queues) sums.wasteTime += this.untilNext;

      this.movedFrom = -1;
      this.dispatcher.passTo(sums.time);
      if (this.workloads && this.serviceIsDue) this.finishService(this.workloads.finish(sums.time));
      else this.race();
      this.schedule();
    }
    if (waiting.total > MAX_PRESENT) throw overcrowded(MAX_PRESENT);
  }

  totals(): Sums {
    return { ...this.sums };
  }

  observe(): number[] {
    return [this.waiting.total, this.lines.length - this.busy.total];
  }

  snapshot(): ParallelSnapshot {
    const [waiting, idle] = this.observe();
    const postsLengths = isStale(this.params) && !this.workloads;
    const queues = this.lines.slice(0, LISTED.queues).map((line, queue) => ({
      count: line.length,
      customers: line.first(LISTED.customers),
      posted: postsLengths ? this.dispatcher.board.get(queue) : null,
    }));
    const [movedFrom, sentTo] = [this.movedFrom, this.sentTo].map((queue) => (queue < 0 ? null : queue));
    return { queues, waiting, idle, movedFrom, sentTo };
  }

  retune(params: ParallelParams): boolean {
    if (params.queues !== this.lines.length) return false;
    // Service times that were drawn beforehand fit only their own rule and rate.
    if (params.dispatch === 'least-work' ? !this.workloads || params.mu !== this.params.mu : this.workloads)
      return false;
    this.params = params;
    this.dispatcher = this.newDispatcher();
    this.schedule();
    return true;
  }

  private newDispatcher(): Dispatcher {
    const { workloads, lines } = this;
    const news = (queue: number): number => (workloads ? workloads.freeAt[queue] : lines[queue].length);
    return new Dispatcher(this.params, this.random, news, this.sums.time);
  }

  private racingServiceRate(): number {
    return this.workloads ? 0 : this.busy.total * this.params.mu;
  }

  private race(): void {
    const { busy, random, params } = this;
    const arrivalRate = params.queues * params.lambda;
    const winner = random.uniform() * this.totalRate;
    if (winner < arrivalRate) {
      this.sentTo = this.dispatcher.pick();
      this.join(this.sentTo, this.sums.time, this.workloads ? random.exponential() / params.mu : 0);
    } else if (winner < arrivalRate + this.racingServiceRate()) {
      busy.locate(random.below(busy.total));
      this.finishService(busy.queue);
    } else this.move();
  }

  private join(queue: number, arrival: number, size: number): void {
    (this.lines[queue].length === 0 ? this.busy : this.waiting).add(queue, 1);
    this.lines[queue].push(arrival);
    this.workloads?.join(queue, size, this.sums.time);
    this.dispatcher.notice(queue);
  }

  private finishService(queue: number): void {
    const line = this.lines[queue];
    this.sums.delay += this.sums.time - line.shift();
    this.sums.done++;
    (line.length === 0 ? this.busy : this.waiting).add(queue, -1);
    this.dispatcher.notice(queue);
  }

  private move(): void {
    const { waiting } = this;
    waiting.locate(this.random.below(waiting.total));
    const { queue, rank } = waiting;
    waiting.add(queue, -1);
    const size = this.workloads?.leave(queue, rank + 1) ?? 0;
    this.join((queue + 1) % this.lines.length, this.lines[queue].removeAt(rank + 1), size);
    this.dispatcher.notice(queue);
    this.sums.moves++;
    this.movedFrom = queue;
  }

  private schedule(): void {
    const { queues, lambda, alpha } = this.params;
    this.totalRate = queues * lambda + this.racingServiceRate() + (queues > 1 ? this.waiting.total * alpha : 0);
    const raced = this.random.exponential() / this.totalRate;
    const due = this.workloads ? Math.max(this.workloads.ends.minKey() - this.sums.time, 0) : Infinity;
    this.serviceIsDue = due < raced;
    this.untilNext = Math.min(raced, due);
  }
}
