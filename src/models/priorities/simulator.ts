import { samplerOf } from '#distributions/samplers';
import { overcrowded } from '#framework/overload';
import { sum } from '#math/grid';
import { firstOf } from '#simulation/first-of';
import type { Random, Simulator } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { copyJob, type Job } from '#simulation/station/job';
import { StationRun, type StationSetup } from '#simulation/station/run';
import { MAX_JOBS_LISTED, type StationSnapshot } from '#simulation/station/snapshot';
import type { StationTotals } from '#simulation/station/totals';
import { pickWeighted } from '#simulation/variates';
import { namesOf, type PriorityParams, serviceOf } from './parameters';

/** A response time exceeds the size by up to this fraction of the clock through rounding alone. */
const ROUNDING = 1e-13;

type ClassSums = Record<'done' | 'waited' | 'served' | 'area', Float64Array>;

type ClassedJob = Pick<Job, 'id' | 'jobClass'>;

export interface PrioritySnapshot {
  serving: ClassedJob[];
  /** The first few jobs of each class's queue, and its length. Without priority there is one queue. */
  queues: { first: ClassedJob[]; length: number }[];
}

interface PrioritySetup extends StationSetup {
  /** By class. */
  rates: number[];
  sizes: (() => number)[];
}

const STATION_DISCIPLINES = {
  fcfs: DISCIPLINES.fcfs,
  'non-preemptive': DISCIPLINES.priority,
  preemptive: DISCIPLINES.preemptivePriority,
};

function setupOf({ discipline, servers, traffic, classes }: PriorityParams, random: Random): PrioritySetup {
  const rates = classes.map(({ lambda }) => traffic * lambda);
  return {
    discipline: STATION_DISCIPLINES[discipline],
    servers,
    arrivalRate: sum(rates),
    interarrival: () => random.exponential(),
    rates,
    sizes: classes.map((jobClass) => samplerOf(serviceOf(jobClass), random)),
  };
}

/** A station's run, with its sums kept by class too. */
class PriorityRun extends StationRun<PriorityParams> {
  declare protected setup: PrioritySetup;
  private readonly present = this.zeros();
  private readonly byClass = { done: this.zeros(), waited: this.zeros(), served: this.zeros(), area: this.zeros() };

  override totals(): StationTotals & ClassSums {
    return { ...super.totals(), ...structuredClone(this.byClass) };
  }

  override observe(): number[] {
    return [...this.present];
  }

  override snapshot(): StationSnapshot & PrioritySnapshot {
    const snapshot = super.snapshot();
    if (this.params.discipline === 'fcfs')
      return { ...snapshot, queues: [{ first: snapshot.queue, length: snapshot.waiting }] };
    const inService = this.station.inService.jobs();
    const queues = this.observe().map((present, k) => {
      const ofClass = (job: Job): boolean => job.jobClass === k;
      const length = present - inService.filter(ofClass).length;
      const first = firstOf(this.station.discipline.waiting(), Math.min(length, MAX_JOBS_LISTED), ofClass);
      return { first: first.map(copyJob), length };
    });
    return { ...snapshot, queues };
  }

  override retune(params: PriorityParams): boolean {
    const { servers, classes } = this.params;
    return params.servers === servers && params.classes.length === classes.length && super.retune(params);
  }

  protected override elapse(time: number): void {
    super.elapse(time);
    for (let k = 0; k < this.present.length; k++) this.byClass.area[k] += time * this.present[k];
  }

  protected override createJob(id: number): Job {
    const { rates, arrivalRate, sizes } = this.setup;
    const k = Math.max(pickWeighted(this.random, rates, arrivalRate), 0);
    this.present[k]++;
    const job = super.createJob(id);
    job.jobClass = k;
    job.size = job.left = this.params.classes[k].meanService * sizes[k]();
    return job;
  }

  protected override depart(job: Job): void {
    super.depart(job);
    const { done, served, waited } = this.byClass;
    const { jobClass: k, arrival, size } = job;
    const wait = this.now - arrival - size;
    this.present[k]--;
    done[k]++;
    served[k] += size;
    if (wait > ROUNDING * this.now) waited[k] += wait;
  }

  private zeros(): Float64Array {
    return new Float64Array(this.params.classes.length);
  }
}

export const simulator: Simulator<PriorityParams, StationTotals & ClassSums, PrioritySnapshot> = {
  start: (params, random) => new PriorityRun(setupOf, params, random, overcrowded),
  estimate({ time, serviceArea, done, waited, served, area }, { classes, servers }) {
    const waits = classes.map((_, k) => waited[k] / done[k]);
    return {
      meanResponseTime: (sum(waited) + sum(served)) / sum(done),
      classResponseTime: waits.map((wait, k) => wait + served[k] / done[k]),
      classWaitingTime: waits,
      classJobs: [...area].map((spent) => spent / time),
      classQueue: [...waited].map((spent) => spent / time),
      meanWaitingTime: sum(waited) / sum(done),
      meanQueue: sum(waited) / time,
      weightedWait: sum(waits.map((wait, k) => (wait * served[k]) / time / servers)),
      costRate: sum(classes.map(({ cost }, k) => (cost * area[k]) / time)),
      meanJobs: sum(area) / time,
      utilization: serviceArea / time / servers,
    };
  },
  paths: (params) => namesOf(params).map((name) => `${name} present`),
  pace: ({ classes, traffic }) => 2.5 / (traffic * sum(classes.map(({ lambda }) => lambda))),
};
