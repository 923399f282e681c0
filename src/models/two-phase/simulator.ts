import { overcrowded } from '#framework/overload';
import { Deque } from '#simulation/deque';
import { EventLoop } from '#simulation/event-loop';
import { firstOf } from '#simulation/first-of';
import type { Random, Simulator } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { type Job, newJob } from '#simulation/station/job';
import { MAX_JOBS_LISTED, type Occupancy, occupancyOf } from '#simulation/station/snapshot';
import { MAX_JOBS_PRESENT, Station } from '#simulation/station/station';
import { Timer } from '#simulation/timer';
import { serviceOf, type TwoPhaseParams } from './parameters';

/** The individual queue and its servers, with the batch queue beside them. */
export interface TwoPhaseSnapshot extends Occupancy<{ id: number }> {
  batchSize: number;
  batch: { id: number }[];
}

type Sums = { emptyTime: number; batchArea: number; individualArea: number; done: number; delay: number };

/** Tasks gather in a batch, which moves as a whole to an FCFS station when its own service ends. */
class TwoPhaseRun extends EventLoop<TwoPhaseParams, Sums, TwoPhaseSnapshot> {
  private readonly batch = new Deque<Job>();
  private readonly station = new Station(DISCIPLINES.fcfs());
  private readonly arrivals: Timer;
  private readonly batchService: Timer;
  /** When the next individual service ends. */
  private due = Infinity;
  /** The fraction of the effort that goes to the individual queue while both queues have tasks. */
  private p = 1;
  private arrived = 0;
  private lastServing: Occupancy['serving'] = [];

  constructor(
    private params: TwoPhaseParams,
    private readonly random: Random,
  ) {
    super({ emptyTime: 0, batchArea: 0, individualArea: 0, done: 0, delay: 0 });
    const exponential = (): number => random.exponential();
    this.arrivals = new Timer(exponential);
    this.batchService = new Timer(exponential);
    this.retune(params);
  }

  observe(): number[] {
    return [this.station.jobs, this.batch.length];
  }

  snapshot(): TwoPhaseSnapshot {
    const occupancy = occupancyOf(this.station, this.lastServing);
    this.lastServing = occupancy.serving;
    const batch = firstOf(this.batch, MAX_JOBS_LISTED).map(({ id }) => ({ id }));
    return { ...occupancy, batchSize: this.batch.length, batch };
  }

  retune(params: TwoPhaseParams): boolean {
    const { c, p } = serviceOf(params);
    this.params = params;
    this.p = p;
    this.station.configure({ servers: c });
    this.arrivals.setRate(this.now, params.lambda);
    this.schedule();
    return true;
  }

  protected nextEvent(): number {
    return Math.min(this.due, this.arrivals.at, this.batchService.at);
  }

  protected handleEvent(elapsed: number): void {
    const { sums, batch, station } = this;
    const present = batch.length + station.jobs;
    station.elapse(elapsed);
    sums.batchArea += elapsed * batch.length;
    sums.individualArea += elapsed * station.jobs;
    if (present === 0) sums.emptyTime += elapsed;

    if (this.now === this.due) {
      sums.delay += this.now - station.finish().arrival;
      sums.done++;
      station.release();
    } else if (this.now === this.arrivals.at) {
      if (present === 0) this.resetClock();
      if (present >= MAX_JOBS_PRESENT) throw overcrowded(MAX_JOBS_PRESENT);
      this.arrivals.restart(this.now);
      batch.push(newJob(this.arrived++, this.now, this.random.exponential()));
    } else {
      while (batch.length > 0) station.admit(batch.shift());
    }
    this.schedule();
  }

  private schedule(): void {
    const { station, params, now } = this;
    const individualEffort = this.batch.length === 0 ? 1 : station.jobs === 0 ? 0 : this.p;
    station.speed = individualEffort * params.mu;
    this.batchService.setRate(now, (1 - individualEffort) * params.beta);
    this.due = now + station.untilEvent();
  }
}

export const simulator: Simulator<TwoPhaseParams, Sums & { time: number }, TwoPhaseSnapshot> = {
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
      // The paper defines speedup against the response time of its Eq. 12.
      speedup: lambda < mu ? (1 + mu / beta) / (mu - lambda) / responseTime : null,
    };
  },
  paths: () => ['Number in individual phase', 'Number in batch phase'],
  pace: ({ lambda }) => 2 / lambda,
};
