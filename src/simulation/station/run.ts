import { clamp } from '#math/grid';
import { EventLoop } from '../event-loop';
import { record } from '../histogram';
import { inBlocks } from '../in-blocks';
import type { Random } from '../simulator';
import { Timer } from '../timer';
import { type Job, newJob } from './job';
import { type Occupancy, occupancyOf, type StationSnapshot } from './snapshot';
import { type Discipline, MAX_JOBS_PRESENT, Station, type StationOptions } from './station';
import { emptySums, type StationSums, type StationTotals } from './totals';

/** A station and its arrivals, as a model's parameters describe them. */
export interface StationSetup extends StationOptions {
  discipline(random: Random): Discipline;
  /** With finitely many `sources`, the rate of each idle one. Interarrival times must then be exponential. */
  arrivalRate: number;
  sources?: number;
  /** Each takes the place of a source whose job is at the station. */
  spareSources?: number;
  /** The probability that an arrival joins, if it finds 0, 1, … jobs and is not blocked. The last holds from there on. */
  joining?: number[];
  /** Draws an interarrival time for a rate of 1. */
  interarrival(): number;
  /** Draws a job's size as it arrives. Give this where the discipline or the picture needs the sizes of waiting jobs. */
  sizeOnArrival?(): number;
  /** Otherwise this draws a job's size as its service starts. */
  sizeOnStart?(): number;
  /** No time is random, so a service may end at the very time of an arrival. */
  deterministic?: boolean;
  /** The rate at which each waiting job abandons. */
  abandonment?: number;
  /** Waits and response times longer than this are counted. */
  deadline?: number;
  /** If given, waits and response times go into histograms, in units of this typical time. */
  histogramUnit?: number;
}

/** A run of one station. A model that needs more than this extends the protected methods. */
export class StationRun<P> extends EventLoop<P, StationSums, StationSnapshot> {
  protected readonly station: Station;
  protected setup: StationSetup;
  private readonly arrivals: Timer;
  private readonly abandonments: Timer;
  /** The time of the station's next event. */
  private due = Infinity;
  private readonly exits: StationSnapshot['exits'] = {
    finished: { count: 0, id: -1, time: 0 },
    blocked: { count: 0, id: -1, time: 0 },
    balked: { count: 0, id: -1, time: 0 },
    abandoned: { count: 0, id: -1, time: 0 },
    spoiled: { count: 0, id: -1, time: 0 },
  };
  /** Jobs that have left are used again, so that a steady run allocates nothing. The first `spares` are free. */
  private readonly spare: Job[] = [];
  private spares = 0;
  /** These follow from the setup. A `histogramScale` of 0 keeps no histograms. */
  private ratesVary = false;
  private deadline = Infinity;
  private histogramScale = 0;
  private lastServing: Occupancy['serving'] = [];

  constructor(
    private readonly setupOf: (params: P, random: Random) => StationSetup,
    protected params: P,
    protected readonly random: Random,
    private readonly overcrowded: (limit: number) => Error,
  ) {
    const setup = setupOf(params, random);
    super(emptySums(setup.histogramUnit !== undefined));
    this.setup = setup;
    this.station = new Station(setup.discipline(random), setup);
    this.station.onStart = (job) => this.start(job);
    this.arrivals = new Timer(setup.interarrival);
    this.abandonments = new Timer(inBlocks(() => random.exponential()));
    this.configure(setup);
  }

  override totals(): StationTotals {
    const { finished, blocked, balked, abandoned, spoiled } = this.exits;
    return {
      ...super.totals(),
      finished: finished.count,
      blocked: blocked.count,
      balked: balked.count,
      abandoned: abandoned.count,
      spoiled: spoiled.count,
    };
  }

  observe(): number[] {
    return [this.station.jobs];
  }

  snapshot(): StationSnapshot {
    const occupancy = occupancyOf(this.station, this.lastServing);
    this.lastServing = occupancy.serving;
    return { ...occupancy, time: this.time, exits: structuredClone(this.exits) };
  }

  /** Another discipline needs a new run. */
  retune(params: P): boolean {
    const setup = this.setupOf(params, this.random);
    if (setup.discipline !== this.setup.discipline) return false;
    this.params = params;
    this.configure(setup);
    return true;
  }

  protected nextEvent(): number {
    return Math.min(this.due, this.arrivals.at, this.abandonments.at);
  }

  protected handleEvent(elapsed: number): void {
    this.elapse(elapsed);
    if (this.now === this.due) {
      const job = this.station.handleEvent();
      if (job) this.depart(job);
    } else if (this.now === this.arrivals.at) this.arrive();
    else this.abandon();
    this.schedule();
  }

  protected elapse(time: number): void {
    const { station, sums } = this;
    station.elapse(time);
    const { jobs, waiting } = station;
    sums.serviceArea += time * (jobs - waiting);
    sums.waitingArea += time * waiting;
    const { stateTimes } = sums;
    stateTimes[Math.min(jobs, stateTimes.length - 1)] += time;
  }

  /** The job that arrives now. */
  protected createJob(id: number): Job {
    const job = this.spares > 0 ? this.spare[--this.spares] : newJob(0, 0, 0);
    job.id = id;
    job.arrival = this.now;
    job.size = job.left = this.setup.sizeOnArrival ? this.setup.sizeOnArrival() : 0;
    job.spoiled = false;
    return job;
  }

  protected depart(job: Job): void {
    const { sums, exits } = this;
    this.leave(job, job.spoiled ? exits.spoiled : exits.finished);
    if (job.spoiled) return;
    const response = this.now - job.arrival;
    sums.work += job.size;
    sums.responseTime += response;
    sums.responseSquares += response * response;
    this.recordResponse(response);
  }

  private arrive(): void {
    const { station, sums } = this;
    if (station.jobs === 0) this.resetClock();
    const job = this.createJob(sums.arrivals++);
    this.arrivals.restart(this.now);
    const delayed = !station.canStart();
    if (this.setup.joining && this.balks(this.setup.joining)) this.leave(job, this.exits.balked);
    else if (!station.admit(job)) this.leave(job, this.exits.blocked);
    else if (delayed) sums.delayed++;
    if (station.jobs > MAX_JOBS_PRESENT) throw this.overcrowded(MAX_JOBS_PRESENT);
  }

  private balks(joining: number[]): boolean {
    const { station } = this;
    return !station.isFull() && this.random.uniform() >= joining[Math.min(station.jobs, joining.length - 1)];
  }

  private start(job: Job): void {
    const resumes = job.left < job.size;
    if (resumes) return;
    if (this.setup.sizeOnStart) job.size = job.left = this.setup.sizeOnStart();
    this.recordWait(this.now - job.arrival);
  }

  private abandon(): void {
    this.abandonments.restart(this.now);
    const job = this.station.abandon(this.random);
    this.leave(job, this.exits.abandoned);
    if (this.now - job.arrival <= this.deadline) this.sums.earlyAbandons++;
    this.recordWait(this.now - job.arrival);
    this.recordResponse(this.now - job.arrival);
  }

  private leave(job: Job, exit: StationSnapshot['exits']['finished']): void {
    exit.count++;
    exit.id = job.id;
    exit.time = this.time;
    this.spare[this.spares++] = job;
  }

  private recordWait(wait: number): void {
    const { sums } = this;
    sums.waits++;
    sums.waitingTime += wait;
    // A branch here would often be mispredicted.
    sums.lateWaits += +(wait > this.deadline);
    if (this.histogramScale > 0) record(sums.waitBins, wait * this.histogramScale);
  }

  private recordResponse(response: number): void {
    const { sums } = this;
    sums.lateResponses += +(response > this.deadline);
    if (this.histogramScale > 0) record(sums.responseBins, response * this.histogramScale);
  }

  private configure(setup: StationSetup): void {
    const { sources = Infinity, abandonment = 0, deadline = Infinity, histogramUnit = Infinity } = setup;
    this.setup = setup;
    this.deadline = deadline;
    this.histogramScale = 1 / histogramUnit;
    this.ratesVary = sources < Infinity || abandonment > 0;
    this.arrivals.sample = setup.interarrival;
    this.station.configure(setup);
    this.setRates();
    this.schedule();
  }

  /** Sets the times of the next events from the present state. */
  private schedule(): void {
    this.due = this.now + this.station.untilEvent();
    if (this.ratesVary) this.setRates();
    if (this.setup.deterministic) this.breakTie();
  }

  private setRates(): void {
    const { station, now } = this;
    const { arrivalRate, sources = Infinity, spareSources = 0, abandonment = 0 } = this.setup;
    const idleSources = sources === Infinity ? 1 : clamp(sources + spareSources - station.jobs, 0, sources);
    this.arrivals.setRate(now, idleSources * arrivalRate);
    this.abandonments.setRate(now, station.waiting * abandonment);
  }

  /** In D/D/c at a load of 1 a service ends as a job arrives. The clock's rounding must not add up to a queue. */
  private breakTie(): void {
    const arrival = this.arrivals.at;
    if (this.due <= arrival * (1 + (2 * this.station.servers + 8) * Number.EPSILON))
      this.due = Math.min(this.due, arrival);
  }
}
