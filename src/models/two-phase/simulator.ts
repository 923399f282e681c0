import { Deque } from '#simulation/deque';
import type { Random, Run, Simulator } from '#simulation/simulator';
import { serviceOf, type TwoPhaseParams } from './parameters';

/** The most tasks of each place that a snapshot lists. */
export const LISTED = 24;

export interface Place {
  count: number;
  /** The arrival times of the first few, which serve as their names. */
  tasks: number[];
}

export interface TwoPhaseSnapshot {
  batch: Place;
  waiting: Place;
  serving: Place;
}

type Sums = { time: number; emptyTime: number; batchArea: number; individualArea: number; done: number; delay: number };

/** Every duration is exponential, so the next event is a race between the three activities. */
class TwoPhaseRun implements Run<TwoPhaseParams, Sums, TwoPhaseSnapshot> {
  private readonly sums: Sums = { time: 0, emptyTime: 0, batchArea: 0, individualArea: 0, done: 0, delay: 0 };
  private readonly batch = new Deque<number>();
  private readonly waiting = new Deque<number>();
  private readonly serving = new Deque<number>();
  private readonly random: Random;
  private params: TwoPhaseParams;
  private service: { c: number; p: number };
  private batchRate = 0;
  private individualRate = 0;
  private untilNext = 0;

  constructor(params: TwoPhaseParams, random: Random) {
    this.random = random;
    this.params = params;
    this.service = serviceOf(params);
    this.schedule();
  }

  get time(): number {
    return this.sums.time;
  }

  nextTime(): number {
    return this.sums.time + this.untilNext;
  }

  advance(count: number): void {
    const { sums, batch, waiting, serving, random } = this;
    for (let event = 0; event < count; event++) {
      const elapsed = this.untilNext;
      sums.time += elapsed;
      sums.batchArea += elapsed * batch.length;
      sums.individualArea += elapsed * (waiting.length + serving.length);
      if (batch.length + serving.length === 0) sums.emptyTime += elapsed;

      const winner = random.uniform() * (this.individualRate + this.batchRate + this.params.lambda);
      if (winner < this.individualRate) this.finishTask();
      else if (winner < this.individualRate + this.batchRate) this.finishBatch();
      else batch.push(sums.time);
      this.schedule();
    }
  }

  totals(): Sums {
    return { ...this.sums };
  }

  observe(): number[] {
    return [this.waiting.length + this.serving.length, this.batch.length];
  }

  snapshot(): TwoPhaseSnapshot {
    const list = (line: Deque<number>): Place => ({ count: line.length, tasks: line.first(LISTED) });
    return { batch: list(this.batch), waiting: list(this.waiting), serving: list(this.serving) };
  }

  retune(params: TwoPhaseParams): boolean {
    this.params = params;
    this.service = serviceOf(params);
    while (this.serving.length > this.service.c) this.waiting.push(this.serving.pop());
    this.fillServers();
    this.schedule();
    return true;
  }

  private finishBatch(): void {
    while (this.batch.length > 0) this.waiting.push(this.batch.shift());
    this.fillServers();
  }

  private finishTask(): void {
    const { sums, waiting, serving } = this;
    const server = serving.length > 1 ? this.random.below(serving.length) : 0;
    sums.delay += sums.time - serving.at(server);
    sums.done++;
    const successor = waiting.length > 0 ? waiting.shift() : serving.pop();
    if (server < serving.length) serving.set(server, successor);
  }

  private fillServers(): void {
    while (this.serving.length < this.service.c && this.waiting.length > 0) this.serving.push(this.waiting.shift());
  }

  private schedule(): void {
    const { lambda, beta, mu } = this.params;
    const busy = this.serving.length;
    const individualShare = this.batch.length === 0 ? 1 : busy === 0 ? 0 : this.service.p;
    this.individualRate = individualShare * busy * mu;
    this.batchRate = (1 - individualShare) * beta;
    this.untilNext = this.random.exponential() / (lambda + this.batchRate + this.individualRate);
  }
}

export const simulator: Simulator<TwoPhaseParams, Sums, TwoPhaseSnapshot> = {
  start: (params, random) => new TwoPhaseRun(params, random),
  estimate({ time, emptyTime, batchArea, individualArea, done, delay }, { lambda, beta, mu }) {
    const responseTime = delay / done;
    return {
      meanResponseTime: responseTime,
      meanJobs: (batchArea + individualArea) / time,
      meanBatchQueue: batchArea / time,
      meanIndividualQueue: individualArea / time,
      emptyProbability: emptyTime / time,
      power: lambda / mu / responseTime,
      // Eq. 12 is the yardstick by which speedup is defined.
      speedup: lambda < mu ? (1 + mu / beta) / (mu - lambda) / responseTime : null,
    };
  },
  paths: () => ['Individual queue', 'Batch queue'],
  pace: ({ lambda }) => 2 / lambda,
};
