import { overcrowded } from '#framework/overload';
import { clamp, sum } from '#math/grid';
import { EventLoop } from '#simulation/event-loop';
import type { Random, Simulator } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { type Job, newJob } from '#simulation/station/job';
import { occupancyOf, type StationSnapshot } from '#simulation/station/snapshot';
import { MAX_JOBS_PRESENT, Station } from '#simulation/station/station';
import { Timer } from '#simulation/timer';
import type { StaffingParams } from './parameters';
import { planOf } from './solver/plan';

/** `inTime` counts customers under the interval in which they arrived. */
const BY_INTERVAL = [
  'arrivals',
  'inTime',
  'elapsed',
  'allBusyTime',
  'jobsArea',
  'waitingArea',
  'ends',
  'jobsAtEnd',
] as const;
type ByInterval = Record<(typeof BY_INTERVAL)[number], Float64Array>;
type Sums = Record<'days' | 'abandoned' | 'busyTime' | 'dutyTime', number> & ByInterval;

export interface DaySnapshot extends StationSnapshot {
  /** Counted from 1. */
  day: number;
  /** The interval under way. After the last one, it is their number. */
  row: number;
  servers: number;
}

const NO_EXIT = { count: 0, id: -1, time: 0 };

/** Independent days, one after another. Each starts empty, and runs on until its last arrivals' deadlines are settled. */
class Days extends EventLoop<StaffingParams, Sums, DaySnapshot> {
  private station = this.emptyStation();
  /** The solver supplies the roster, which is a part of the system's description, and nothing else. */
  private roster: number[];
  private row = 0;
  private nextId = 0;
  /** The times of the station's next event, and of the interval's end. */
  private due = Infinity;
  private rowEnds = 0;
  private readonly arrivals: Timer;
  private readonly abandonments: Timer;
  private serving: DaySnapshot['serving'] = [];
  private readonly exits = {
    finished: NO_EXIT,
    blocked: NO_EXIT,
    balked: NO_EXIT,
    abandoned: NO_EXIT,
    spoiled: NO_EXIT,
  };

  constructor(
    private params: StaffingParams,
    private readonly random: Random,
  ) {
    const arrays = Object.fromEntries(BY_INTERVAL.map((id) => [id, new Float64Array(params.arrivals.length)]));
    super({ days: 0, abandoned: 0, busyTime: 0, dutyTime: 0, ...(arrays as ByInterval) });
    this.roster = planOf(params).onDuty();
    this.arrivals = new Timer(() => random.exponential());
    this.abandonments = new Timer(() => random.exponential());
    this.beginRow();
    this.schedule();
  }

  observe(): number[] {
    return [this.station.jobs, this.station.servers];
  }

  snapshot(): DaySnapshot {
    const { station, row, time, sums, exits } = this;
    const occupancy = occupancyOf(station, this.serving);
    this.serving = occupancy.serving;
    return { ...occupancy, time, exits: { ...exits }, day: sums.days + 1, row, servers: station.servers };
  }

  /** Other intervals need a new run. */
  retune(params: StaffingParams): boolean {
    if (params.arrivals.length !== this.roster.length || params.interval !== this.params.interval) return false;
    this.params = params;
    this.roster = planOf(params).onDuty();
    if (!this.isOvertime()) this.beginRow();
    this.schedule();
    return true;
  }

  protected nextEvent(): number {
    return Math.min(this.due, this.arrivals.at, this.abandonments.at, this.rowEnds);
  }

  protected handleEvent(elapsed: number): void {
    const { station, now } = this;
    this.elapse(elapsed);
    const deadlinesPassed = this.isOvertime() && now === this.rowEnds;
    if (now === this.due) this.leave('finished', station.handleEvent() as Job);
    else if (now === this.arrivals.at) this.arrive();
    else if (now === this.abandonments.at) this.abandon();
    else if (!deadlinesPassed) this.endRow();
    if (this.isOvertime() && (deadlinesPassed || station.waiting === 0 || station.servers === 0)) this.beginDay();
    this.schedule();
  }

  /** In a queue ranked by arrival, a job that has lost its server is ahead of all that never had one. */
  private emptyStation(): Station {
    const station = new Station(DISCIPLINES.priority());
    station.onStart = (job) => this.start(job);
    return station;
  }

  private isOvertime(): boolean {
    return this.row === this.roster.length;
  }

  private elapse(time: number): void {
    const { station, sums, row } = this;
    station.elapse(time);
    if (this.isOvertime()) return;
    sums.elapsed[row] += time;
    if (!station.canStart()) sums.allBusyTime[row] += time;
    sums.jobsArea[row] += time * station.jobs;
    sums.waitingArea[row] += time * station.waiting;
    sums.busyTime += time * station.inService.size;
    sums.dutyTime += time * station.servers;
  }

  private arrive(): void {
    this.sums.arrivals[this.row]++;
    this.arrivals.restart(this.now);
    this.station.admit(newJob(this.nextId++, this.now, 0));
    if (this.station.jobs > MAX_JOBS_PRESENT) throw overcrowded(MAX_JOBS_PRESENT);
  }

  /** A job's size is drawn at its first start. */
  private start(job: Job): void {
    if (job.size > 0) return;
    const { meanService, deadline, interval } = this.params;
    job.size = job.left = meanService * this.random.exponential();
    if (this.now - job.arrival <= deadline) this.sums.inTime[Math.floor(job.arrival / interval)]++;
  }

  private abandon(): void {
    this.abandonments.restart(this.now);
    this.leave('abandoned', this.station.abandon(this.random));
    if (!this.isOvertime()) this.sums.abandoned++;
  }

  private leave(exit: 'finished' | 'abandoned', { id }: Job): void {
    this.exits[exit] = { count: this.exits[exit].count + 1, id, time: this.time };
  }

  private beginRow(): void {
    const { arrivals, demand, interval } = this.params;
    this.rowEnds = (this.row + 1) * interval;
    this.arrivals.setRate(this.now, (arrivals[this.row] * demand) / interval);
    this.station.configure({ servers: this.roster[this.row] });
    this.station.preemptSurplus();
  }

  private endRow(): void {
    this.sums.ends[this.row]++;
    this.sums.jobsAtEnd[this.row++] += this.station.jobs;
    if (this.isOvertime()) {
      this.arrivals.setRate(this.now, 0);
      this.rowEnds += this.params.deadline;
    } else this.beginRow();
  }

  private beginDay(): void {
    this.sums.days++;
    this.station = this.emptyStation();
    this.row = 0;
    this.resetClock();
    this.beginRow();
  }

  private schedule(): void {
    this.due = this.now + this.station.untilEvent();
    this.abandonments.setRate(this.now, this.station.waiting * this.params.abandonment);
  }
}

function ratios(parts: Float64Array, wholes: Float64Array): number[] {
  return Array.from(parts, (part, i) => part / wholes[i]);
}

export const simulator: Simulator<StaffingParams, Sums & { time: number }, DaySnapshot> = {
  start: (params, random) => new Days(params, random),
  estimate: (totals) => ({
    dayServiceLevel: sum(totals.inTime) / sum(totals.arrivals),
    dayOccupancy: totals.busyTime / totals.dutyTime,
    abandonProbability: totals.abandoned / sum(totals.arrivals),
    exactServiceLevel: ratios(totals.inTime, totals.arrivals),
    waitProbability: ratios(totals.allBusyTime, totals.elapsed),
    meanJobs: ratios(totals.jobsArea, totals.elapsed),
    meanQueue: ratios(totals.waitingArea, totals.elapsed),
    meanJobsAtEnd: ratios(totals.jobsAtEnd, totals.ends),
  }),
  stuck: ({ days }) => (days > 0 ? null : 'Too few whole days were simulated.'),
  paths: () => ['Number in system', 'Servers on duty'],
  // An interval takes from 5 to 30 seconds, so that a whole day can be watched.
  pace: ({ arrivals, demand, interval }) => interval / clamp((demand * sum(arrivals)) / arrivals.length / 6, 5, 30),
};
