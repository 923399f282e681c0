import { blocks, capacityOf } from '../../parameters/capacity';
import { routeOf, visitedBy } from '../../parameters/classes';
import {
  type JobClass,
  loadDependentRates,
  type NetworkParams,
  type Station,
  serversOf,
  serviceRateAt,
} from '../../parameters/network';
import { exitProbability } from '../../parameters/routing';

/** A state of a single-class network with finite capacities. */
export interface BlockingState {
  /** At each station, the blocked included. */
  jobs: number[];
  /** For each station, the stations whose jobs it blocks, in the order in which they were blocked. */
  waiting: number[][];
}

export function keyOf({ jobs, waiting }: BlockingState): string {
  return `${jobs};${waiting.join(';')}`;
}

export function blockedAt({ waiting }: BlockingState, i: number): number {
  let blocked = 0;
  for (const line of waiting) for (const from of line) if (from === i) blocked++;
  return blocked;
}

/** Each blocked job holds one server. */
function serviceRateWith(station: Station, jobs: number, blocked: number): number {
  if (loadDependentRates(station)) return blocked > 0 ? 0 : serviceRateAt(station, jobs);
  return Math.min(jobs, serversOf(station)) - blocked;
}

/** A job leaves station i. The first job that i blocks moves in, which may unblock another, and so on. */
function afterLeaving({ jobs, waiting }: BlockingState, i: number): BlockingState {
  let [at, lines] = [i, waiting];
  while (lines[at].length > 0) [at, lines] = [lines[at][0], lines.with(at, lines[at].slice(1))];
  return { jobs: jobs.with(at, jobs[at] - 1), waiting: lines };
}

/** The chain's transitions, for one class with exponential service and blocking after service. */
export class BlockingRules {
  readonly arrivals: number[];
  readonly passing: number;
  readonly routing: number[][];
  readonly exits: number[];
  private readonly stations: Station[];
  private readonly jobClass: JobClass;

  constructor({ stations, traffic }: NetworkParams, jobClass: JobClass) {
    const { routing, arrivals, passing = 0 } = routeOf(jobClass, traffic);
    this.stations = stations;
    this.jobClass = jobClass;
    this.routing = routing;
    this.passing = passing;
    this.arrivals = arrivals ?? stations.map(() => 0);
    this.exits = routing.map((row) => (arrivals ? exitProbability(row) : 0));
  }

  /** A closed class fills its stations in order. */
  start(): BlockingState {
    const jobs = this.stations.map(() => 0);
    let left = this.jobClass.population ?? 0;
    for (const i of visitedBy(this.jobClass)) {
      jobs[i] = Math.min(left, capacityOf(this.stations[i]));
      left -= jobs[i];
    }
    return { jobs, waiting: jobs.map(() => []) };
  }

  isFull({ jobs }: BlockingState, i: number): boolean {
    return jobs[i] >= capacityOf(this.stations[i]);
  }

  /** Whether a job that goes between these stations is lost. One that returns straight to its own station never is. */
  losesAt(state: BlockingState, from: number, to: number): boolean {
    return to !== from && this.isFull(state, to) && !blocks(this.stations[to], this.jobClass);
  }

  completionRate(state: BlockingState, i: number): number {
    if (state.jobs[i] === 0) return 0;
    return serviceRateWith(this.stations[i], state.jobs[i], blockedAt(state, i)) / this.jobClass.serviceTimes[i];
  }

  moves(state: BlockingState, move: (next: BlockingState, rate: number) => void): void {
    const { jobs, waiting } = state;
    const joined = (j: number): BlockingState => ({ jobs: jobs.with(j, jobs[j] + 1), waiting });
    for (let i = 0; i < jobs.length; i++) {
      if (this.arrivals[i] > 0 && !this.isFull(state, i)) move(joined(i), this.arrivals[i]);
      const rate = this.completionRate(state, i);
      if (rate === 0) continue;
      if (this.exits[i] > 0) move(afterLeaving(state, i), rate * this.exits[i]);
      this.routing[i].forEach((probability, j) => {
        if (probability === 0 || j === i) return;
        if (!this.isFull(state, j)) move(afterLeaving(joined(j), i), rate * probability);
        else if (this.losesAt(state, i, j)) move(afterLeaving(state, i), rate * probability);
        else move({ jobs, waiting: waiting.with(j, [...waiting[j], i]) }, rate * probability);
      });
    }
  }
}
