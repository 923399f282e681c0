import { routeOf, visitedBy } from '../../parameters/classes';
import {
  type JobClass,
  type NetworkParams,
  type Station,
  serversOf,
  speedAt,
  speedsOf,
} from '../../parameters/network';
import { blocks, placesAt } from '../../parameters/rooms';
import { exitShare } from '../../parameters/routing';

/** A state of one class's jobs among finite rooms. */
export interface RoomState {
  /** At each station, the blocked included. */
  jobs: number[];
  /** For each station, the stations whose jobs wait for a place in it, the first blocked first. */
  waiting: number[][];
}

export function keyOf({ jobs, waiting }: RoomState): string {
  return `${jobs};${waiting.join(';')}`;
}

export function blockedAt({ waiting }: RoomState, i: number): number {
  let blocked = 0;
  for (const line of waiting) for (const from of line) if (from === i) blocked++;
  return blocked;
}

/** Each blocked job holds one server. */
function speedWith(station: Station, jobs: number, blocked: number): number {
  if (speedsOf(station)) return blocked > 0 ? 0 : speedAt(station, jobs);
  return Math.min(jobs, serversOf(station)) - blocked;
}

/** A job leaves station i. The first that waits for its place takes it, and so frees another. */
function afterLeaving({ jobs, waiting }: RoomState, i: number): RoomState {
  let [at, lines] = [i, waiting];
  while (lines[at].length > 0) [at, lines] = [lines[at][0], lines.with(at, lines[at].slice(1))];
  return { jobs: jobs.with(at, jobs[at] - 1), waiting: lines };
}

/** The rules of the chain, for one class with exponential service. The order of a queue does not matter to them. */
export class Rooms {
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
    this.exits = routing.map((row) => (arrivals ? exitShare(row) : 0));
  }

  /** A closed class fills its stations in order. */
  start(): RoomState {
    const jobs = this.stations.map(() => 0);
    let left = this.jobClass.population ?? 0;
    for (const i of visitedBy(this.jobClass)) {
      jobs[i] = Math.min(left, placesAt(this.stations[i]));
      left -= jobs[i];
    }
    return { jobs, waiting: jobs.map(() => []) };
  }

  isFull({ jobs }: RoomState, i: number): boolean {
    return jobs[i] >= placesAt(this.stations[i]);
  }

  /** A job that returns straight to its own station keeps its place. */
  losesAt(state: RoomState, from: number, to: number): boolean {
    return to !== from && this.isFull(state, to) && !blocks(this.stations[to], this.jobClass);
  }

  completionRate(state: RoomState, i: number): number {
    if (state.jobs[i] === 0) return 0;
    return speedWith(this.stations[i], state.jobs[i], blockedAt(state, i)) / this.jobClass.serviceTimes[i];
  }

  moves(state: RoomState, move: (next: RoomState, rate: number) => void): void {
    const { jobs, waiting } = state;
    const joined = (j: number): RoomState => ({ jobs: jobs.with(j, jobs[j] + 1), waiting });
    for (let i = 0; i < jobs.length; i++) {
      if (this.arrivals[i] > 0 && !this.isFull(state, i)) move(joined(i), this.arrivals[i]);
      const rate = this.completionRate(state, i);
      if (rate === 0) continue;
      if (this.exits[i] > 0) move(afterLeaving(state, i), rate * this.exits[i]);
      this.routing[i].forEach((share, j) => {
        if (share === 0 || j === i) return;
        if (!this.isFull(state, j)) move(afterLeaving(joined(j), i), rate * share);
        else if (this.losesAt(state, i, j)) move(afterLeaving(state, i), rate * share);
        else move({ jobs, waiting: waiting.with(j, [...waiting[j], i]) }, rate * share);
      });
    }
  }
}
