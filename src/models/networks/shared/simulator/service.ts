import { Line } from '../../../../simulation/line';
import type { Random } from '../../../../simulation/simulator';
import { pickWeighted } from '../../../../simulation/variates';
import { type Station, type StationType, serversOf } from '../stations';

/** The classes of the jobs at a station, as far as a diagram can show them. */
export interface StationView {
  jobs: number;
  /** The classes of the first few in service, and of the first few beyond one a server. */
  served: number[];
  queued: number[];
}

const MOST_SHOWN = 8;

/** The jobs at one station, each known by its class, and which of them its discipline serves. */
export class Service {
  jobs = 0;
  /** By class. */
  readonly present: Float64Array;
  readonly inService: Float64Array;
  private readonly type: StationType;
  private readonly servers: number;
  private readonly meanTimes: number[];
  /** Those without a server: under FCFS in order of arrival, and under LCFS in order of preemption. */
  private readonly line = new Line();
  private lastAtBottom = -1;

  constructor(station: Station, meanTimes: number[]) {
    this.servers = serversOf(station);
    this.type = Number.isFinite(this.servers) ? station.type : 'delay';
    this.meanTimes = meanTimes;
    this.present = new Float64Array(meanTimes.length);
    this.inService = new Float64Array(meanTimes.length);
  }

  /** The share of a server that each job in service gets. */
  speed(): number {
    return this.type === 'ps' && this.jobs > this.servers ? this.servers / this.jobs : 1;
  }

  /** Service is exponential, so the station's next completion is too, at this rate. Infinity if a job needs no time. */
  completionRate(): number {
    return this.fullRate() * this.speed();
  }

  /** Puts a job at a free server, or else at the end of the line. */
  place(k: number): void {
    const waits = this.jobs >= this.servers && this.type !== 'ps';
    if (waits) this.line.push(k);
    else this.inService[k]++;
    this.present[k]++;
    this.jobs++;
  }

  /**
   * An arrival. Under LCFS it takes the server of a job chosen at random, if none is free.
   * True if the bottom of the stack thereby passes to another class.
   */
  admit(k: number, random: Random): boolean {
    this.place(k);
    if (this.type !== 'lcfs' || this.jobs <= this.servers) return false;
    const preempted = pickWeighted(random, this.inService, this.servers);
    this.line.set(this.line.length - 1, preempted);
    this.inService[preempted]--;
    this.inService[k]++;
    if (this.line.length > 1 || preempted === this.lastAtBottom) return false;
    this.lastAtBottom = preempted;
    return true;
  }

  /** Ends one service, and returns the job's class. */
  complete(random: Random): number {
    const { line, inService } = this;
    const k = this.pickFinisher(random);
    if (line.length > 0) inService[this.type === 'lcfs' ? line.pop() : line.shift()]++;
    inService[k]--;
    this.present[k]--;
    this.jobs--;
    return k;
  }

  /** Every job's class, in an order of placing that gives this state again. */
  everyone(): number[] {
    const { jobs, line } = this;
    return [...this.inTurns(jobs - line.length), ...line.first(line.length)];
  }

  view(): StationView {
    const { jobs, line } = this;
    const seats = Math.min(jobs, this.servers, MOST_SHOWN);
    const length = Math.min(Math.max(jobs - this.servers, 0), MOST_SHOWN);
    if (this.type === 'ps') {
      const shown = this.inTurns(seats + length);
      return { jobs, served: shown.slice(0, seats), queued: shown.slice(seats) };
    }
    const queued = Array.from({ length }, (_, i) => line.at(this.type === 'lcfs' ? line.length - 1 - i : i));
    return { jobs, served: this.inTurns(seats), queued };
  }

  /** The first `count` of the jobs in service, one of each class in turn. */
  private inTurns(count: number): number[] {
    const classes: number[] = [];
    for (let round = 0; classes.length < count; round++) {
      for (let k = 0; k < this.inService.length; k++) if (this.inService[k] > round) classes.push(k);
    }
    return classes.slice(0, count);
  }

  private fullRate(): number {
    const { inService, meanTimes } = this;
    let rate = 0;
    for (let k = 0; k < inService.length; k++) if (inService[k] > 0) rate += inService[k] / meanTimes[k];
    return rate;
  }

  private pickFinisher(random: Random): number {
    const { inService, meanTimes } = this;
    let left = random.uniform() * this.fullRate();
    let last = 0;
    for (let k = 0; k < inService.length; k++) {
      if (inService[k] === 0) continue;
      const rate = inService[k] / meanTimes[k];
      if (left <= rate) return k;
      left -= rate;
      last = k;
    }
    return last;
  }
}
