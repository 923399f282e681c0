import type { Random, Run } from '../simulator';
import type { Held, Server } from './server';

const MAX_PRESENT = 2_000_000;
const SHOWN = 12;

/** Poisson arrivals at one server. */
export interface Setup {
  /** A run goes on under new parameters while this stays the same. */
  rule: string;
  server(): Server;
  lambda: number;
  size(): number;
  /** At every `every`th arrival, a job of this size is tried in a copy of the system, where it delays nobody. */
  probe?: { size: number; every: number };
}

export type OneServerTotals = Record<
  | 'time'
  | 'area'
  | 'busy'
  | 'arrivals'
  | 'sizeSquares'
  | 'lost'
  | 'done'
  | 'doneSize'
  | 'response'
  | 'responseSquares'
  | 'probes'
  | 'probeResponse',
  number
>;

export interface OneServerSnapshot {
  held: Held[];
  present: number;
  done: number;
  lost: number;
}

export class OneServerRun<P> implements Run<P, OneServerTotals, OneServerSnapshot> {
  time = 0;
  private setup: Setup;
  private readonly server: Server;
  private present = 0;
  /** Kept as a wait and not as a time, so that a long run loses no digits. */
  private untilArrival: number;
  private readonly sums: OneServerTotals = {
    time: 0,
    area: 0,
    busy: 0,
    arrivals: 0,
    sizeSquares: 0,
    lost: 0,
    done: 0,
    doneSize: 0,
    response: 0,
    responseSquares: 0,
    probes: 0,
    probeResponse: 0,
  };
  /** The time since the server was last idle. Jobs' arrivals are told by it, for the same reason. */
  private busyClock = 0;

  constructor(
    private readonly setupOf: (params: P) => Setup,
    params: P,
    private readonly random: Random,
    private readonly overcrowded: (limit: number) => Error,
  ) {
    this.setup = setupOf(params);
    this.server = this.setup.server();
    this.untilArrival = this.gap();
  }

  nextTime(): number {
    return this.time + Math.min(this.untilArrival, this.server.untilChange());
  }

  advance(count: number): void {
    const { server, sums } = this;
    for (let event = 0; event < count; event++) {
      const untilChange = server.untilChange();
      const arrives = this.untilArrival < untilChange;
      const step = arrives ? this.untilArrival : untilChange;
      server.work(step);
      this.time += step;
      this.untilArrival -= step;
      this.busyClock = this.present > 0 ? this.busyClock + step : 0;
      sums.area += step * this.present;
      if (this.present > 0) sums.busy += step;
      if (arrives) this.arrive();
      else this.change();
    }
  }

  totals(): OneServerTotals {
    return { ...this.sums, time: this.time };
  }

  observe(): number[] {
    return [this.present];
  }

  snapshot(): OneServerSnapshot {
    return { held: this.server.held(SHOWN), present: this.present, done: this.sums.done, lost: this.sums.lost };
  }

  retune(params: P): boolean {
    const setup = this.setupOf(params);
    if (setup.rule !== this.setup.rule) return false;
    this.setup = setup;
    this.untilArrival = this.gap();
    return true;
  }

  private gap(): number {
    return this.random.exponential() / this.setup.lambda;
  }

  private arrive(): void {
    const { sums, setup } = this;
    const id = sums.arrivals++;
    if (setup.probe && id % setup.probe.every === 0) this.tryJob(id, setup.probe.size);
    const size = setup.size();
    sums.sizeSquares += size * size;
    if (!this.server.admit({ id, arrival: this.busyClock, size })) sums.lost++;
    else if (++this.present > MAX_PRESENT) throw this.overcrowded(MAX_PRESENT);
    this.untilArrival = this.gap();
  }

  private change(): void {
    const { sums } = this;
    const leaving = this.server.change();
    if (!leaving) return;
    this.present--;
    if (leaving.spoiled) {
      sums.lost++;
      return;
    }
    const response = this.busyClock - leaving.job.arrival;
    sums.done++;
    sums.doneSize += leaving.job.size;
    sums.response += response;
    sums.responseSquares += response * response;
  }

  private tryJob(id: number, size: number): void {
    const copy = this.server.copy();
    copy.admit({ id, arrival: 0, size });
    let [time, untilArrival, later] = [0, this.gap(), id];
    for (let done = false; !done; ) {
      const untilChange = copy.untilChange();
      const step = Math.min(untilArrival, untilChange);
      copy.work(step);
      time += step;
      if (untilArrival < untilChange) {
        if (++later - id > MAX_PRESENT) throw this.overcrowded(MAX_PRESENT);
        copy.admit({ id: later, arrival: time, size: this.setup.size() });
        untilArrival = this.gap();
      } else {
        done = copy.change()?.job.id === id;
        untilArrival -= step;
      }
    }
    this.sums.probes++;
    this.sums.probeResponse += time;
  }
}
