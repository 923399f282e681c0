import { Deque } from '#simulation/deque';
import type { Random } from '#simulation/simulator';
import { pickWeighted } from '#simulation/variates';
import { fullSpeed, type Station, type StationType, serversOf, speedsOf } from '../parameters/network';
import { WorkClock } from './work-clock';

/** The classes of the jobs at a station, as far as a diagram can show them. */
export interface StationView {
  jobs: number;
  /** How many of them are served, and hold their server until the next station has a place. */
  blocked: number;
  /** The classes of the first few in service, and of the first few beyond one a server. */
  served: number[];
  queued: number[];
}

const MAX_SHOWN = 8;

/** The jobs at one station, each known by its class, and which of them its discipline serves. */
export class Service {
  jobs = 0;
  /** Those whose service has ended, but which have not left. */
  blocked = 0;
  /** By class. */
  readonly present: Float64Array;
  readonly inService: Float64Array;
  private readonly type: StationType;
  private readonly servers: number;
  private readonly speeds?: { now: number[]; full: number[] };
  private readonly meanTimes: number[];
  private readonly random: Random;
  /** Exponential service needs none. */
  private readonly clock?: WorkClock;
  /** Those without a server: under FCFS in order of arrival, and under LCFS in order of preemption. */
  private readonly line = new Deque<number>();
  /** Under LCFS with a clock, the work that each of them has left. */
  private readonly workLeft: number[] = [];
  private lastAtBottom = -1;

  constructor(station: Station, meanTimes: number[], scvs: number[], random: Random) {
    const speeds = speedsOf(station);
    this.servers = serversOf(station);
    this.type = Number.isFinite(this.servers) ? station.type : 'delay';
    this.speeds = speeds && { now: speeds, full: speeds.map((_, j) => fullSpeed(station, j + 1)) };
    this.meanTimes = meanTimes;
    this.random = random;
    this.clock = scvs.some((scv) => scv !== 1) ? new WorkClock(meanTimes, scvs, random) : undefined;
    this.present = new Float64Array(meanTimes.length);
    this.inService = new Float64Array(meanTimes.length);
  }

  /** Lets time pass. Returns the time for which each job in service has kept a server fully used. */
  work(elapsed: number): number {
    const done = elapsed * this.speed();
    this.clock?.advance(done);
    return this.speeds ? done / this.atPresent(this.speeds.full) : done;
  }

  /** Until the next service ends, if nothing else changes. */
  timeToNext(): number {
    const speed = this.speed();
    if (this.clock) return speed > 0 ? this.clock.leastLeft() / speed : Number.POSITIVE_INFINITY;
    const rate = speed > 0 ? this.fullRate() * speed : 0;
    return rate > 0 ? this.random.exponential() / rate : Number.POSITIVE_INFINITY;
  }

  /** Blocked jobs hold every server that has a job. */
  isHalted(): boolean {
    return this.blocked > 0 && this.blocked >= Math.min(this.jobs, this.servers);
  }

  /** Puts a job at a free server, or else at the end of the line. */
  place(k: number): void {
    if (this.jobs < this.servers || this.type === 'ps') this.start(k);
    else {
      this.line.push(k);
      if (this.clock && this.type === 'lcfs') this.workLeft.push(this.clock.draw(k));
    }
    this.present[k]++;
    this.jobs++;
  }

  /**
   * An arrival. Under LCFS it takes the server of a job chosen at random, if none is free.
   * True if the bottom of the stack thereby passes to another class.
   */
  admit(k: number): boolean {
    const { line, clock, random, workLeft } = this;
    this.place(k);
    if (this.type !== 'lcfs' || this.jobs <= this.servers || this.isHalted()) return false;
    const stopped = clock?.preempt(random);
    const preempted = stopped?.jobClass ?? pickWeighted(random, this.inService, this.servers - this.blocked);
    line.set(line.length - 1, preempted);
    this.inService[preempted]--;
    this.start(k, workLeft.pop());
    if (stopped) workLeft.push(stopped.left);
    if (line.length > 1 || preempted === this.lastAtBottom) return false;
    this.lastAtBottom = preempted;
    return true;
  }

  /** Ends one service, and returns the job's class. The job holds its server until it is released. */
  finish(): number {
    const k = this.clock ? this.clock.finish() : this.pickFinisher();
    this.inService[k]--;
    this.blocked++;
    return k;
  }

  release(k: number): void {
    const { line } = this;
    if (line.length > 0) this.start(this.type === 'lcfs' ? line.pop() : line.shift(), this.workLeft.pop());
    this.blocked--;
    this.present[k]--;
    this.jobs--;
  }

  /** The classes of all but the blocked, in an order of placing that gives this state again. */
  everyone(): number[] {
    const { jobs, blocked, line } = this;
    return [...this.inTurns(jobs - blocked - line.length), ...line.first(line.length)];
  }

  view(): StationView {
    const { jobs, blocked, line } = this;
    const seats = Math.min(Math.min(jobs, this.servers) - blocked, MAX_SHOWN);
    const length = Math.min(Math.max(jobs - this.servers, 0), MAX_SHOWN);
    if (this.type === 'ps') {
      const shown = this.inTurns(seats + length);
      return { jobs, blocked, served: shown.slice(0, seats), queued: shown.slice(seats) };
    }
    const queued = Array.from({ length }, (_, i) => line.at(this.type === 'lcfs' ? line.length - 1 - i : i));
    return { jobs, blocked, served: this.inTurns(seats), queued };
  }

  private start(k: number, work?: number): void {
    this.inService[k]++;
    this.clock?.start(k, work);
  }

  private atPresent(byJobs: number[]): number {
    return byJobs[Math.min(Math.max(this.jobs, 1), byJobs.length) - 1];
  }

  /** The work that each job in service gets in a unit of time. */
  private speed(): number {
    const { jobs, servers, blocked } = this;
    const share = this.type === 'ps' && jobs > servers ? (servers - blocked) / (jobs - blocked) : 1;
    return this.speeds ? share * this.atPresent(this.speeds.now) : share;
  }

  /** The first `count` of the jobs in service, one of each class in turn. */
  private inTurns(count: number): number[] {
    const classes: number[] = [];
    for (let round = 0; classes.length < count; round++) {
      for (let k = 0; k < this.inService.length; k++) if (this.inService[k] > round) classes.push(k);
    }
    return classes.slice(0, count);
  }

  /** Infinity if a job needs no time. */
  private fullRate(): number {
    const { inService, meanTimes } = this;
    let rate = 0;
    for (let k = 0; k < inService.length; k++) if (inService[k] > 0) rate += inService[k] / meanTimes[k];
    return rate;
  }

  private pickFinisher(): number {
    const { inService, meanTimes } = this;
    let left = this.random.uniform() * this.fullRate();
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
