import { Line } from '../../../simulation/line';
import type { Random, Run, Simulator } from '../../../simulation/simulator';
import type { ParallelParams } from '../parameters';
import { Tally } from './tally';

/** The most queues, and customers of each, that a snapshot lists. */
export const LISTED = { queues: 4, customers: 15 };

export interface ParallelSnapshot {
  /** The first customer is in service. Arrival times serve as the customers' names. */
  queues: { count: number; customers: number[] }[];
  /** In the whole system. */
  waiting: number;
  idle: number;
  /** The queue that a customer left at the last event, if that was a move. */
  movedFrom: number | null;
}

type Sums = { time: number; wasteTime: number; area: number; done: number; delay: number; moves: number };

/** Every duration is exponential, so the next event is a race between arrivals, services and moves. */
class ParallelRun implements Run<ParallelParams, Sums, ParallelSnapshot> {
  private readonly sums: Sums = { time: 0, wasteTime: 0, area: 0, done: 0, delay: 0, moves: 0 };
  private readonly lines: Line[];
  private readonly busy: Tally;
  private readonly waiting: Tally;
  private readonly random: Random;
  private params: ParallelParams;
  private totalRate = 0;
  private untilNext = 0;
  private movedFrom = -1;

  constructor(params: ParallelParams, random: Random) {
    this.params = params;
    this.random = random;
    this.lines = Array.from({ length: params.queues }, () => new Line());
    this.busy = new Tally(params.queues);
    this.waiting = new Tally(params.queues);
    this.schedule();
  }

  get time(): number {
    return this.sums.time;
  }

  nextTime(): number {
    return this.sums.time + this.untilNext;
  }

  advance(count: number): void {
    const { sums, busy, waiting, random } = this;
    const { queues, lambda, mu } = this.params;
    for (let event = 0; event < count; event++) {
      sums.time += this.untilNext;
      sums.area += this.untilNext * (busy.total + waiting.total);
      if (waiting.total > 0 && busy.total < queues) sums.wasteTime += this.untilNext;

      this.movedFrom = -1;
      const winner = random.uniform() * this.totalRate;
      if (winner < queues * lambda) this.join(random.below(queues), sums.time);
      else if (winner < queues * lambda + busy.total * mu) this.finishService();
      else this.move();
      this.schedule();
    }
  }

  totals(): Sums {
    return { ...this.sums };
  }

  observe(): number[] {
    return [this.waiting.total, this.lines.length - this.busy.total];
  }

  snapshot(): ParallelSnapshot {
    const [waiting, idle] = this.observe();
    const queues = this.lines
      .slice(0, LISTED.queues)
      .map((line) => ({ count: line.length, customers: line.first(LISTED.customers) }));
    return { queues, waiting, idle, movedFrom: this.movedFrom < 0 ? null : this.movedFrom };
  }

  retune(params: ParallelParams): boolean {
    if (params.queues !== this.lines.length) return false;
    this.params = params;
    this.schedule();
    return true;
  }

  private join(queue: number, arrival: number): void {
    (this.lines[queue].length === 0 ? this.busy : this.waiting).add(queue, 1);
    this.lines[queue].push(arrival);
  }

  private finishService(): void {
    const { busy, sums } = this;
    busy.locate(this.random.below(busy.total));
    const line = this.lines[busy.queue];
    sums.delay += sums.time - line.shift();
    sums.done++;
    (line.length === 0 ? busy : this.waiting).add(busy.queue, -1);
  }

  private move(): void {
    const { waiting } = this;
    waiting.locate(this.random.below(waiting.total));
    const { queue, rank } = waiting;
    waiting.add(queue, -1);
    this.join((queue + 1) % this.lines.length, this.lines[queue].removeAt(rank + 1));
    this.sums.moves++;
    this.movedFrom = queue;
  }

  private schedule(): void {
    const { queues, lambda, mu, alpha } = this.params;
    this.totalRate = queues * lambda + this.busy.total * mu + (queues > 1 ? this.waiting.total * alpha : 0);
    this.untilNext = this.random.exponential() / this.totalRate;
  }
}

export const simulator: Simulator<ParallelParams, Sums, ParallelSnapshot> = {
  start: (params, random) => new ParallelRun(params, random),
  estimate: ({ time, wasteTime, area, done, delay, moves }) => ({
    meanResponseTime: delay / done,
    wasteProbability: wasteTime / time,
    meanJobs: area / time,
    movesPerCustomer: moves / done,
  }),
  paths: () => ['Customers waiting', 'Servers idle'],
  pace: ({ queues, lambda }) => 1.5 / (lambda * Math.min(queues, 3)),
};
