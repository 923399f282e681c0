import { Refusal } from '#framework';
import { overcrowded } from '#framework/overload';
import type { Random } from '#simulation/simulator';
import { MAX_JOBS_PRESENT } from '#simulation/station/station';
import { pickWeighted } from '#simulation/variates';
import { blocks, hasFiniteCapacity } from '../parameters/capacity';
import { isOpen, routesOf, visitedBy } from '../parameters/classes';
import { jobsWaitForMemory } from '../parameters/memory';
import { isDecomposed, type NetworkParams } from '../parameters/network';
import type { Route } from '../parameters/routing';
import { deadlockAmong } from '../validation/deadlock';
import { type Blocked, deadlocked } from './blocking';
import { MemoryQueue } from './memory-queue';
import { OUTSIDE, type RecentMoves } from './moves';
import { placeJobs } from './placement';
import { type Recorder, TIMES } from './recorder';
import { NetworkStation } from './station';

/** The parts of a run that last through a change of parameters. */
export interface Records {
  recorder: Recorder;
  moves: RecentMoves;
  random: Random;
}

/** The stations with their jobs, under one set of parameters, and how jobs move among them. */
export class Network {
  readonly params: NetworkParams;
  readonly routes: Route[];
  readonly stations: NetworkStation[];
  readonly memoryQueue?: MemoryQueue;
  /** Each station's next completion. */
  readonly due: Float64Array;
  private time: number;
  private readonly records: Records;
  /** No capacity or memory limit can stop a move. */
  private readonly unlimited: boolean;
  /** Only the decomposition has SCVs to compare with. */
  private readonly measuresScvs: boolean;
  /** For each station, the jobs that it blocks, in the order in which they were blocked. */
  private readonly waitingFor: Blocked[][];

  /** Takes over the jobs of the network as it was, if one is given. Each service starts afresh. */
  constructor(params: NetworkParams, records: Records, time: number, before?: Network) {
    const { stations } = params;
    const placed = placeJobs(params, before?.classesByStation() ?? []);
    this.params = params;
    this.records = records;
    this.time = time;
    this.routes = routesOf(params);
    this.memoryQueue = jobsWaitForMemory(params) ? new MemoryQueue(params) : undefined;
    this.unlimited = !this.memoryQueue && !hasFiniteCapacity(params);
    this.measuresScvs = isDecomposed(params);
    this.waitingFor = stations.map(() => []);
    this.due = new Float64Array(stations.length);
    this.stations = stations.map(({ slots = 0 }, i) => {
      const station = new NetworkStation(params, i, records.random);
      records.recorder.setSlots(i, slots);
      for (const jobClass of placed[i]) {
        if (this.memoryQueue?.change(jobClass, OUTSIDE, i)) this.memoryQueue.join({ jobClass, from: OUTSIDE, to: i });
        else station.enter(jobClass);
      }
      return station;
    });
    for (const i of stations.keys()) this.schedule(i);
    this.admitToMemory();
  }

  /** A job of class k comes from outside, to a station or straight out again. */
  enter(time: number, k: number, to: number): void {
    this.time = time;
    if (to !== OUTSIDE && this.stations[to].isFull()) this.lose(k, OUTSIDE, to);
    else this.arrive(k, OUTSIDE, to);
  }

  /** A service ends at station i. */
  complete(time: number, i: number): void {
    this.time = time;
    this.records.recorder.update(i, this.stations[i], time);
    const { jobClass: k, size } = this.stations[i].finish();
    if (this.measuresScvs) {
      this.records.recorder.countTime(TIMES.service, i, size);
      this.records.recorder.countInterval(TIMES.interdeparture, i, time);
    }
    this.records.recorder.countService(k, i);
    if (this.unlimited) {
      this.release(k, i);
      this.arrive(k, i, this.nextStation(k, i));
    } else this.moveOn(k, i, this.nextStation(k, i));
  }

  private nextStation(k: number, i: number): number {
    const next = pickWeighted(this.records.random, this.routes[k].routing[i]);
    // A closed job has nowhere to go only if the routing changed under it.
    return next < 0 && !isOpen(this.params.classes[k]) ? visitedBy(this.params.classes[k])[0] : next;
  }

  private moveOn(k: number, from: number, to: number): void {
    const { memoryQueue, params } = this;
    const transfer = { jobClass: k, from, to };
    if (memoryQueue) this.records.recorder.updateMemory(memoryQueue, this.time);
    const needsMemory = memoryQueue !== undefined && memoryQueue.change(k, from, to) > 0;
    // A job that returns straight to its own station is never blocked.
    const stopped = !needsMemory && to !== OUTSIDE && to !== from && this.stations[to].isFull();
    if (stopped && blocks(params.stations[to], params.classes[k])) {
      this.block({ ...transfer, holdsServer: true });
      return;
    }
    this.release(k, from);
    if (needsMemory) memoryQueue.join(transfer);
    else if (stopped) this.lose(k, from, to);
    else this.arrive(k, from, to);
    this.unblock(from);
    this.admitToMemory();
  }

  private block(job: Blocked): void {
    this.waitingFor[job.to].push(job);
    if (!job.holdsServer) return;
    this.schedule(job.from);
    const stuck = this.stations[job.to].isHalted() ? deadlocked(this.stations, this.waitingFor) : [];
    if (stuck.length > 0)
      throw new Refusal(
        'unstable',
        `${deadlockAmong(this.params, stuck)} It happened in this run. Raise one of their capacities.`,
      );
  }

  /** The first job that is blocked by this station moves in, which may unblock a job behind it in turn. */
  private unblock(freed: number): void {
    for (let at = freed; this.waitingFor[at].length > 0 && !this.stations[at].isFull(); ) {
      const { jobClass, from, holdsServer } = this.waitingFor[at].shift() as Blocked;
      this.arrive(jobClass, from, at);
      if (!holdsServer) {
        this.memoryQueue?.passed(jobClass);
        return;
      }
      this.records.recorder.update(from, this.stations[from], this.time);
      this.release(jobClass, from);
      at = from;
    }
  }

  private admitToMemory(): void {
    for (let job = this.memoryQueue?.admit(); job; job = this.memoryQueue?.admit()) {
      this.block({ ...job, holdsServer: false });
      this.unblock(job.to);
    }
  }

  private arrive(k: number, from: number, to: number): void {
    const { recorder, moves } = this.records;
    moves.add(this.time, k, from, to);
    if (to === OUTSIDE) {
      recorder.countExit(k);
      return;
    }
    const station = this.stations[to];
    if (station.jobs * this.stations.length >= MAX_JOBS_PRESENT) this.refuseIfOvercrowded();
    if (this.memoryQueue && this.memoryQueue.change(k, from, to) < 0) this.memoryQueue.free(k);
    recorder.update(to, station, this.time);
    if (this.measuresScvs) recorder.countInterval(TIMES.interarrival, to, this.time);
    if (station.enter(k)) recorder.countNewBottom(to);
    this.schedule(to);
  }

  private refuseIfOvercrowded(): void {
    if (this.stations.reduce((present, { jobs }) => present + jobs, 0) >= MAX_JOBS_PRESENT)
      throw overcrowded(MAX_JOBS_PRESENT);
  }

  private release(k: number, i: number): void {
    this.stations[i].leave(k);
    this.schedule(i);
  }

  private lose(k: number, from: number, to: number): void {
    this.records.moves.add(this.time, k, from, to, true);
    this.records.recorder.countLoss(k, to, from !== OUTSIDE);
  }

  private schedule(i: number): void {
    this.due[i] = this.time + this.stations[i].untilEvent();
  }

  /** The classes of the jobs at each station. One that waits for memory counts where it is going. */
  private classesByStation(): number[][] {
    const present = this.stations.map((station) => station.classesInOrder());
    for (const { jobClass, from, to, holdsServer } of this.waitingFor.flat())
      present[holdsServer ? from : to].push(jobClass);
    for (const { jobClass, to } of this.memoryQueue?.transfers ?? []) present[to].push(jobClass);
    return present;
  }
}
