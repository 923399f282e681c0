import { EventLoop } from '../event-loop';
import { record } from '../histogram';
import { inBlocks } from '../in-blocks';
import type { Random } from '../simulator';
import { Timer } from '../timer';
import { type Job, newJob } from './job';
import { type Occupancy, occupancyOf, type StationSnapshot } from './snapshot';
import { type Discipline, MAX_JOBS_PRESENT, Station, type StationOptions } from './station';
import { COUNTED_STATES, emptySums, type StationSums, type StationTotals } from './totals';

/** A station and its arrivals, as a model's parameters describe them. */
export interface StationSetup extends StationOptions {
  discipline(random: Random): Discipline;
  /** With finitely many `sources`, the rate of each idle one. Interarrival times must then be exponential. */
  arrivalRate: number;
  sources?: number;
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
    abandoned: { count: 0, id: -1, time: 0 },
    spoiled: { count: 0, id: -1, time: 0 },
  };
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
    this.schedule();
  }

  override totals(): StationTotals {
    const { finished, blocked, abandoned, spoiled } = this.exits;
    return {
      ...super.totals(),
      finished: finished.count,
      blocked: blocked.count,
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
    this.setup = setup;
    this.arrivals.sample = setup.interarrival;
    this.station.configure(setup);
    this.schedule();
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
    sums.serviceArea += time * station.inService.size;
    sums.waitingArea += time * station.waiting;
    if (station.jobs > 0) sums.busyTime += time;
    if (station.jobs < COUNTED_STATES) sums.stateTimes[station.jobs] += time;
    else sums.crowdedTime += time;
  }

  /** The job that arrives now. */
  protected createJob(id: number): Job {
    return newJob(id, this.now, this.setup.sizeOnArrival?.() ?? 0);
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
    if (!station.admit(job)) this.leave(job, this.exits.blocked);
    else if (delayed) sums.delayed++;
    if (station.jobs > MAX_JOBS_PRESENT) throw this.overcrowded(MAX_JOBS_PRESENT);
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
    this.recordWait(this.now - job.arrival);
    this.recordResponse(this.now - job.arrival);
  }

  private leave(job: Job, exit: StationSnapshot['exits']['finished']): void {
    exit.count++;
    exit.id = job.id;
    exit.time = this.time;
  }

  private recordWait(wait: number): void {
    const { sums } = this;
    const { deadline = Infinity, histogramUnit } = this.setup;
    sums.waits++;
    sums.waitingTime += wait;
    if (wait > deadline) sums.lateWaits++;
    if (histogramUnit) record(sums.waitBins, wait / histogramUnit);
  }

  private recordResponse(response: number): void {
    const { deadline = Infinity, histogramUnit } = this.setup;
    if (response > deadline) this.sums.lateResponses++;
    if (histogramUnit) record(this.sums.responseBins, response / histogramUnit);
  }

  /** Sets the times of the next events from the present state. */
  private schedule(): void {
    const { station, arrivals, now } = this;
    const { arrivalRate, sources = Infinity, abandonment = 0, deterministic } = this.setup;
    arrivals.setRate(now, sources === Infinity ? arrivalRate : Math.max(sources - station.jobs, 0) * arrivalRate);
    this.abandonments.setRate(now, station.waiting * abandonment);
    this.due = now + station.untilEvent();
    // In D/D/c at a load of 1 a service ends as a job arrives. The clock's rounding must not add up to a queue.
    if (deterministic && this.due <= arrivals.at * (1 + (2 * station.servers + 8) * Number.EPSILON))
      this.due = Math.min(this.due, arrivals.at);
  }
}
