import type { Random } from '../simulator';
import { Cohort } from './cohort';
import type { Job } from './job';

/** Every job present takes memory, so a run is refused past this many. */
export const MAX_JOBS_PRESENT = 5_000_000;

/** Decides which of a station's jobs are in service, and keeps the others. Each station has one of its own. */
export interface Discipline {
  /** The jobs in service share the servers equally. Otherwise each has a server to itself. */
  readonly shares: boolean;
  /** Starts an arriving job, or makes it wait. */
  admit(job: Job, station: Station): void;
  /** Starts waiting jobs, as far as servers are free. */
  fill(station: Station): void;
  /** The waiting jobs, next in turn first. */
  waiting(): Iterable<Job>;
  /** Removes a waiting job at random. Without this, no job can abandon. */
  takeAny?(random: Random): Job;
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
  /** The most jobs in service at once, where they share the servers. */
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
  /** The number present: waiting, in service or blocked. */
  jobs = 0;
  /** The number that have finished but still hold a server. */
  blocked = 0;
  /** Called just before a job starts or resumes service, and just after it is preempted or finishes. */
  onStart?: (job: Job) => void;
  onStop?: (job: Job) => void;
  private capacity = Infinity;
  private sharingLimit = Infinity;
  private speeds?: number[];

  constructor(
    readonly discipline: Discipline,
    options: StationOptions = {},
    public inService = new Cohort(),
  ) {
    this.configure(options);
  }

  /** Services under way go on at the new speed. Where servers are taken away, the jobs in service finish first. */
  configure({ servers = 1, capacity = Infinity, sharingLimit = Infinity, speed = 1, speeds }: StationOptions): void {
    this.servers = servers;
    this.capacity = capacity;
    this.sharingLimit = sharingLimit;
    this.speed = speed;
    this.speeds = speeds;
    this.discipline.fill(this);
  }

  get waiting(): number {
    return this.jobs - this.blocked - this.inService.size;
  }

  /** The most jobs that can be in service at once. */
  get serviceLimit(): number {
    return this.discipline.shares ? this.sharingLimit : this.servers;
  }

  isFull(): boolean {
    return this.jobs >= this.capacity;
  }

  canStart(): boolean {
    return this.inService.size + this.blocked < this.serviceLimit;
  }

  /** False if the station is full. */
  admit(job: Job): boolean {
    if (this.isFull()) return false;
    this.jobs++;
    this.discipline.admit(job, this);
    return true;
  }

  /** The time until a service ends or the discipline switches jobs, if nothing else happens. It may be Infinity. */
  untilEvent(): number {
    const timePerWork = this.timePerWork();
    const work = Math.min(this.inService.leastLeft(), this.discipline.workUntilSwitch?.(this) ?? Infinity);
    return timePerWork < Infinity ? work * timePerWork : Infinity;
  }

  /** Lets time pass, at most until that event. Returns the work that each job in service received. */
  elapse(time: number): number {
    const work = time / this.timePerWork();
    this.inService.virtualTime += work;
    return work;
  }

  /** Carries out that event, and returns the job that leaves, if one does. */
  handleEvent(): Job | undefined {
    const { discipline } = this;
    if (discipline.workUntilSwitch && discipline.workUntilSwitch(this) < this.inService.leastLeft()) {
      discipline.switchJobs?.(this);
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
    this.discipline.fill(this);
  }

  /** A waiting job, chosen at random, leaves. */
  abandon(random: Random): Job {
    if (!this.discipline.takeAny) throw new Error('No job can abandon under this discipline.');
    this.jobs--;
    return this.discipline.takeAny(random);
  }

  /** For the discipline: puts a job into service. */
  start(job: Job): void {
    this.onStart?.(job);
    this.inService.add(job);
  }

  /** For the discipline: takes one of `inService.jobs()` out of service. It keeps the work that it has received. */
  preempt(job: Job): void {
    this.inService.remove(job);
    this.onStop?.(job);
  }

  /** An independent station in the same state, without the listeners. */
  copy(): Station {
    const { servers, capacity, sharingLimit, speed, speeds } = this;
    const options = { servers, capacity, sharingLimit, speed, speeds };
    const copy = new Station(this.discipline.copy(), options, this.inService.copy());
    copy.jobs = this.jobs;
    copy.blocked = this.blocked;
    return copy;
  }

  /** The time in which each job in service receives one unit of work. */
  private timePerWork(): number {
    const { speeds, speed, inService } = this;
    if (inService.size === 0) return Infinity;
    const jobsPerServer = this.discipline.shares ? Math.max(inService.size / (this.servers - this.blocked), 1) : 1;
    return jobsPerServer / (speeds ? speed * speeds[Math.min(this.jobs, speeds.length) - 1] : speed);
  }
}
