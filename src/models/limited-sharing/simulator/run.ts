import { Calendar } from '#simulation/calendar';
import { emptyHistogram, record } from '#simulation/histogram';
import { Line } from '#simulation/line';
import type { Run } from '#simulation/simulator';
import { COUNTED_NUMBERS, MAX_THREADS, type SharingParams } from '../parameters';

/** Where a run gets its requests. */
export interface Source {
  /** The time until the next arrival. */
  gap(): number;
  /** The work of each request, asked for in order of arrival. */
  work(): number;
  retune?(params: SharingParams): void;
}

export interface SharingSnapshot {
  time: number;
  /** Requests are numbered in order of arrival. `left` is the work still to do. */
  served: { id: number; thread: number; left: number }[];
  waiting: number;
  /** The number of the request that is first in line, or of the next to arrive. */
  nextId: number;
}

function emptyTotals() {
  return {
    time: 0,
    busyTime: 0,
    presentArea: 0,
    servedArea: 0,
    arrived: 0,
    started: 0,
    waited: 0,
    waitedPastDeadline: 0,
    waitingTime: 0,
    finished: 0,
    late: 0,
    responseTime: 0,
    responses: emptyHistogram(),
    timeWith: new Float64Array(COUNTED_NUMBERS),
    arrivalsFinding: new Float64Array(COUNTED_NUMBERS),
  };
}

export type SharingTotals = ReturnType<typeof emptyTotals>;

/**
 * Everyone in service gains work at the same pace, so one counter, `given`, serves them all: a request ends when the
 * counter reaches its value at the start plus the request's work. The counter and the clock begin anew with each busy
 * period, so that a long run or a light load costs no digits.
 */
export class SharingRun implements Run<SharingParams, SharingTotals, SharingSnapshot> {
  private params: SharingParams;
  private readonly source: Source;
  private readonly sums = emptyTotals();
  private clock = 0;
  private given = 0;
  private nextArrival: number;
  /** The threads in use, by the value of `given` at which each ends. */
  private readonly ends = new Calendar();
  /** The threads not in use, lowest first. */
  private readonly free = new Calendar();
  private readonly arrivedAt = new Float64Array(MAX_THREADS);
  private readonly ids = new Float64Array(MAX_THREADS);
  private readonly line = new Line();

  constructor(params: SharingParams, source: Source) {
    this.params = params;
    this.source = source;
    this.nextArrival = source.gap();
  }

  get time(): number {
    return this.sums.time;
  }

  nextTime(): number {
    return this.time + (Math.min(this.nextArrival, this.nextEnd()) - this.clock);
  }

  advance(count: number): void {
    for (let event = 0; event < count; event++) {
      const end = this.nextEnd();
      const arrives = this.nextArrival < end;
      this.passTo(arrives ? this.nextArrival : end);
      if (arrives) this.arrive();
      else this.finish();
      this.fillThreads();
    }
  }

  totals(): SharingTotals {
    const { responses, timeWith, arrivalsFinding } = this.sums;
    return {
      ...this.sums,
      responses: responses.slice(),
      timeWith: timeWith.slice(),
      arrivalsFinding: arrivalsFinding.slice(),
    };
  }

  observe(): number[] {
    return [this.ends.size + this.line.length, this.line.length];
  }

  snapshot(): SharingSnapshot {
    const served = this.ends
      .entries()
      .map(({ time, payload: thread }) => ({ id: this.ids[thread], thread, left: time - this.given }));
    return { time: this.time, served, waiting: this.line.length, nextId: this.sums.started };
  }

  /** Threads that are taken away first finish the requests that they hold. */
  retune(params: SharingParams): boolean {
    this.nextArrival = this.clock + ((this.nextArrival - this.clock) * this.params.lambda) / params.lambda;
    this.params = params;
    this.source.retune?.(params);
    this.fillThreads();
    return true;
  }

  private nextEnd(): number {
    const { ends } = this;
    return ends.size === 0
      ? Number.POSITIVE_INFINITY
      : this.clock + Math.max(ends.nextTime() - this.given, 0) * ends.size;
  }

  private passTo(moment: number): void {
    const { sums } = this;
    const span = moment - this.clock;
    const sharing = this.ends.size;
    const present = sharing + this.line.length;
    sums.time += span;
    sums.presentArea += span * present;
    sums.servedArea += span * sharing;
    if (present < COUNTED_NUMBERS) sums.timeWith[present] += span;
    if (sharing > 0) sums.busyTime += span;
    this.clock = sharing > 0 ? moment : 0;
    this.given = sharing > 0 ? this.given + span / sharing : 0;
  }

  private arrive(): void {
    const { sums } = this;
    const present = this.ends.size + this.line.length;
    sums.arrived++;
    if (present >= this.params.threads) sums.waited++;
    if (present < COUNTED_NUMBERS) sums.arrivalsFinding[present]++;
    this.line.push(this.clock);
    this.nextArrival = this.clock + this.source.gap();
  }

  private fillThreads(): void {
    const { sums, ends, free, line, params } = this;
    while (line.length > 0 && ends.size < params.threads) {
      const thread = free.size > 0 ? free.take() : ends.size;
      this.arrivedAt[thread] = line.shift();
      this.ids[thread] = sums.started++;
      const wait = this.clock - this.arrivedAt[thread];
      sums.waitingTime += wait;
      if (wait > params.deadline) sums.waitedPastDeadline++;
      ends.add(this.given + this.source.work(), thread);
    }
  }

  private finish(): void {
    const { sums, params } = this;
    const thread = this.ends.take();
    const response = this.clock - this.arrivedAt[thread];
    this.free.add(thread, thread);
    sums.finished++;
    sums.responseTime += response;
    if (response > params.deadline) sums.late++;
    record(sums.responses, response / params.meanService);
  }
}
