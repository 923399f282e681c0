import { samplerOf } from '#distributions/samplers';
import { firstOf } from '#simulation/first-of';
import type { Random } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { type Job, newJob } from '#simulation/station/job';
import { Station } from '#simulation/station/station';
import { loadDependentRates, type NetworkParams, peakRate, serversOf, serviceOf } from '../parameters/network';

/** The classes of the jobs at a station, as far as a diagram can show them. */
export interface StationView {
  jobs: number;
  /** How many of them have finished, and hold their server while the next station is full. */
  blocked: number;
  /** The classes of the first few in service, and of the first few beyond one a server. */
  served: number[];
  queued: number[];
}

const MAX_SHOWN = 8;

const STATION_DISCIPLINES = {
  fcfs: DISCIPLINES.fcfs,
  ps: DISCIPLINES.ps,
  lcfs: DISCIPLINES.plcfs,
  delay: DISCIPLINES.fcfs,
};

const classOf = ({ jobClass }: Job): number => jobClass;

/** Station i of a network. It draws each class's service times, and counts its jobs by class. */
export class NetworkStation extends Station {
  readonly presentByClass: Float64Array;
  readonly inServiceByClass: Float64Array;
  private readonly isStack: boolean;
  private readonly meanTimes: number[];
  private readonly samplers: (() => number)[];
  /** With load-dependent rates: the speed that counts as full utilization, with 1, 2, … jobs present. */
  private readonly peakRates?: number[];
  /** The classes of the last job to leave service, and of the last one preempted into an empty stack. */
  private lastStopped = -1;
  private lastAtBottom = -1;

  constructor({ stations, classes }: NetworkParams, i: number, random: Random) {
    const given = stations[i];
    const speeds = loadDependentRates(given);
    super(STATION_DISCIPLINES[given.type](random), { servers: serversOf(given), capacity: given.capacity, speeds });
    this.isStack = given.type === 'lcfs';
    this.meanTimes = classes.map(({ serviceTimes }) => serviceTimes[i]);
    this.samplers = classes.map((jobClass) => samplerOf(serviceOf(jobClass, i), random));
    this.peakRates = speeds?.map((_, j) => peakRate(given, j + 1));
    this.presentByClass = new Float64Array(classes.length);
    this.inServiceByClass = new Float64Array(classes.length);
    this.onStart = ({ jobClass }) => this.inServiceByClass[jobClass]++;
    this.onStop = ({ jobClass }) => {
      this.inServiceByClass[jobClass]--;
      this.lastStopped = jobClass;
    };
  }

  /** Lets time pass. Returns the time for which each job in service has kept a server fully used. */
  work(elapsed: number): number {
    const { peakRates, jobs } = this;
    const done = this.elapse(elapsed);
    return peakRates && jobs > 0 ? done / peakRates[Math.min(jobs, peakRates.length) - 1] : done;
  }

  /** Blocked jobs hold every server that has a job. */
  isHalted(): boolean {
    return this.blocked > 0 && this.blocked >= Math.min(this.jobs, this.servers);
  }

  /** A job of class k arrives. True if that puts another class than before at the bottom of an LCFS stack. */
  enter(k: number): boolean {
    this.admit(newJob(0, 0, this.meanTimes[k] * this.samplers[k](), k));
    this.presentByClass[k]++;
    if (!this.isStack || this.waiting !== 1 || this.isHalted() || this.lastStopped === this.lastAtBottom) return false;
    this.lastAtBottom = this.lastStopped;
    return true;
  }

  /** A job of class k that has finished releases its server. */
  leave(k: number): void {
    this.presentByClass[k]--;
    this.release();
  }

  /** The classes of all but the blocked jobs, in an order of arrival that would lead to this state. */
  classesInOrder(): number[] {
    const [inService, waiting] = [
      this.classesInService(this.inService.size),
      [...this.discipline.waiting()].map(classOf),
    ];
    return this.isStack ? [...waiting.reverse(), ...inService] : [...inService, ...waiting];
  }

  view(): StationView {
    const { jobs, blocked, servers, discipline } = this;
    const atServers = Math.min(Math.min(jobs, servers) - blocked, MAX_SHOWN);
    const beyond = Math.min(Math.max(jobs - servers, 0), MAX_SHOWN);
    const shown = discipline.shares
      ? this.classesInService(atServers + beyond)
      : [...this.classesInService(atServers), ...firstOf(discipline.waiting(), beyond).map(classOf)];
    return { jobs, blocked, served: shown.slice(0, atServers), queued: shown.slice(atServers) };
  }

  /** The classes of `count` of the jobs in service, one of each class in turn, so that a picture shows every class. */
  private classesInService(count: number): number[] {
    const classes: number[] = [];
    for (let round = 0; classes.length < count; round++) {
      for (const [k, jobs] of this.inServiceByClass.entries()) if (jobs > round) classes.push(k);
    }
    return classes.slice(0, count);
  }
}
