import type { Random } from '../simulator';
import { Cohort } from './cohort';
import type { Job } from './job';

/** Every job present takes memory, so a run is refused past this many. */
export const MAX_JOBS_PRESENT = 5_000_000;

/** Decides which of a station's jobs are in service, and keeps the others. Each station has one of its own. */
export interface Discipline {
  /** The jobs in service share the servers equally. Otherwise each has a server to itself. */
  readonly shares: boolean;
  /** Takes an arrival that cannot start at once. The job waits, or another gives way to it. */
  enqueue(job: Job, station: Station): void;
  /** Starts the next of the waiting jobs. The station calls this when a job waits and can start. */
  serveNext(station: Station): void;
  /** The waiting jobs, next in turn first. */
  waiting(): Iterable<Job>;
  /** Removes a waiting job at random. Without this, no job can abandon. */
  takeAny?(random: Random): Job;
  /** Replaces the station's `sharingLimit`. */
  readonly sharingLimit?: number;
  /** For a discipline that acts between arrivals and departures: the work that each job in service gets until then. */
  workUntilSwitch?(station: Station): number;
  switchJobs?(station: Station): void;
  /** An independent copy, with copies of the jobs. */
  copy(): Discipline;
}

/** A count may be Infinity, so an infinite-server station is any discipline with `servers: Infinity`. */
export interface StationOptions {
  servers?: number;
  /** The most jobs present, those in service included. */
  capacity?: number;
  /** Where jobs share the servers, no job starts while this many are in service. */
  sharingLimit?: number;
  /** The work that a server does in a unit of time. */
  speed?: number;
  /** Load-dependent factors on the speed, with 1, 2, … jobs present. The last holds from there on. */
  speeds?: number[];
}

/** Servers and their jobs, under a discipline. A station has no clock and draws no times: its run does both. */
export class Station {
  servers = 1;
  speed = 1;
  capacity = Infinity;
  /** No job starts while this many are in service or blocked. */
  serviceLimit = 1;
  /** The number present: waiting, in service or blocked. */
  jobs = 0;
  waiting = 0;
  /** The number that have finished but still hold a server. */
  blocked = 0;
  inService = new Cohort();
  /** Called just before a job starts or resumes service, and just after it is preempted or finishes. */
  onStart?: (job: Job) => void;
  onStop?: (job: Job) => void;
  private speeds?: number[];
  private rateVaries = false;

  constructor(
    readonly discipline: Discipline,
    options: StationOptions = {},
  ) {
    this.configure(options);
  }

  /** Services under way go on at the new speed. Where servers are taken away, the jobs in service finish first. */
  configure({ servers = 1, capacity = Infinity, sharingLimit = Infinity, speed = 1, speeds }: StationOptions): void {
    const { discipline } = this;
    this.servers = servers;
    this.capacity = capacity;
    this.serviceLimit = discipline.shares ? (discipline.sharingLimit ?? sharingLimit) : servers;
    this.speed = speed;
    this.speeds = speeds;
    this.rateVaries = discipline.shares || speeds !== undefined;
    while (this.waiting > 0 && this.canStart()) discipline.serveNext(this);
  }

  /** After servers are taken away: the latest arrivals in service give theirs up, and wait again. */
  preemptSurplus(): void {
    const byArrival = this.inService.jobs().sort((a, b) => a.id - b.id);
    for (const job of byArrival.slice(this.serviceLimit)) {
      this.preempt(job);
      this.discipline.enqueue(job, this);
    }
  }

  isFull(): boolean {
    return this.jobs >= this.capacity;
  }

  canStart(): boolean {
    return this.jobs - this.waiting < this.serviceLimit;
  }

  /** False if the station is full. */
  admit(job: Job): boolean {
    if (this.isFull()) return false;
    this.jobs++;
    this.waiting++;
    if (this.canStart()) this.start(job);
    else this.discipline.enqueue(job, this);
    return true;
  }

  /** The time until a service ends or the discipline switches jobs, if nothing else happens. It may be Infinity. */
  untilEvent(): number {
    const work = this.discipline.workUntilSwitch ? this.workUntilSwitchOrEnd() : this.inService.leastLeft();
    const rate = this.rate();
    // With the global `Infinity` here, V8 allocates every result.
    return rate > 0 ? work / rate : Number.POSITIVE_INFINITY;
  }

  /** Lets time pass, at most until that event. Returns the work that each job in service received. */
  elapse(time: number): number {
    const work = time * this.rate();
    this.inService.virtualTime += work;
    return work;
  }

  /** Carries out that event, and returns the job that leaves, if one does. */
  handleEvent(): Job | undefined {
    if (this.discipline.switchJobs && this.workUntilSwitchOrEnd() < this.inService.leastLeft()) {
      this.discipline.switchJobs(this);
      return undefined;
    }
    const job = this.finish();
    this.release();
    return job;
  }

  /** Ends the next service. The job is blocked, and holds its server, until `release`. */
  finish(): Job {
    const job = this.inService.finish();
    this.blocked++;
    this.onStop?.(job);
    return job;
  }

  release(): void {
    this.blocked--;
    this.jobs--;
    if (this.waiting > 0 && this.canStart()) this.discipline.serveNext(this);
  }

  /** A waiting job, chosen at random, leaves. */
  abandon(random: Random): Job {
    if (!this.discipline.takeAny) throw new Error('No job can abandon under this discipline.');
    this.jobs--;
    this.waiting--;
    return this.discipline.takeAny(random);
  }

  /** For the discipline: puts a waiting job into service. */
  start(job: Job): void {
    this.waiting--;
    this.onStart?.(job);
    this.inService.join(job);
  }

  /** For the discipline: takes one of `inService.jobs()` out of service. It keeps the work that it has received. */
  preempt(job: Job): void {
    this.waiting++;
    this.inService.remove(job);
    this.onStop?.(job);
  }

  /** For the discipline: serves a whole cohort in place of the jobs in service. No listener is called. */
  switchTo(cohort: Cohort): void {
    this.inService = cohort;
    this.waiting = this.jobs - this.blocked - cohort.size;
  }

  /** An independent station in the same state, without the listeners. */
  copy(): Station {
    const { servers, capacity, serviceLimit, speed, speeds } = this;
    const copy = new Station(this.discipline.copy(), { servers, capacity, sharingLimit: serviceLimit, speed, speeds });
    copy.jobs = this.jobs;
    copy.blocked = this.blocked;
    copy.switchTo(this.inService.copy());
    return copy;
  }

  private workUntilSwitchOrEnd(): number {
    return Math.min(this.discipline.workUntilSwitch?.(this) ?? Infinity, this.inService.leastLeft());
  }

  /** The work that each job in service receives in a unit of time. */
  private rate(): number {
    return this.rateVaries ? this.varyingRate() : this.speed;
  }

  private varyingRate(): number {
    const { speeds, speed, jobs, inService } = this;
    if (inService.size === 0) return speed;
    const share = this.discipline.shares ? Math.min((this.servers - this.blocked) / inService.size, 1) : 1;
    return share * (speeds ? speed * speeds[Math.min(jobs, speeds.length) - 1] : speed);
  }
}
