import { sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import { EventLoop } from '#simulation/event-loop';
import type { Random } from '#simulation/simulator';
import { isOpen } from '../parameters/classes';
import { hasQueue, type NetworkParams } from '../parameters/network';
import { ExternalArrivals } from './arrivals';
import { type Move, RecentMoves } from './moves';
import { Network, type Records } from './network';
import { type NetworkSums, Recorder } from './recorder';
import type { StationView } from './station';

export interface NetworkSnapshot {
  stations: StationView[];
  /** The slots in stock at each station. */
  stocks: number[];
  /** The number of jobs that wait for memory. */
  awaitingMemory: number;
  /** The latest, oldest first. */
  moves: Move[];
}

const MAX_PATHS = 3;

/** The stations that have a sample path of their own. */
export function watchedStations({ stations }: NetworkParams): number[] {
  return indicesWhere(stations, hasQueue).slice(0, MAX_PATHS);
}

export class NetworkRun extends EventLoop<NetworkParams, NetworkSums, NetworkSnapshot> {
  private network: Network;
  private readonly records: Records;
  private arrivals: ExternalArrivals;
  /** The station whose service ends first. */
  private earliest = 0;

  constructor(params: NetworkParams, random: Random) {
    const recorder = new Recorder(params.classes.length, params.stations.length);
    super(recorder.sums);
    this.records = { recorder, moves: new RecentMoves(), random };
    this.network = new Network(params, this.records, 0);
    this.arrivals = this.openStreams();
  }

  override totals(): NetworkSums & { time: number } {
    this.updateAll();
    return super.totals();
  }

  observe(): number[] {
    const { params, stations, memoryQueue } = this.network;
    const counted = stations.filter((_, i) => params.classes.every(isOpen) || hasQueue(params.stations[i]));
    const whole = sum(counted.map(({ jobs }) => jobs)) + sum(memoryQueue?.waiting ?? []);
    return [whole, ...watchedStations(params).map((i) => stations[i].jobs)];
  }

  snapshot(): NetworkSnapshot {
    return {
      stations: this.network.stations.map((station) => station.view()),
      stocks: this.records.recorder.stocks(),
      awaitingMemory: sum(this.network.memoryQueue?.waiting ?? []),
      moves: this.records.moves.list(),
    };
  }

  retune(params: NetworkParams): boolean {
    const shapeOf = ({ stations, classes }: NetworkParams): string => `${stations.length};${classes.map(isOpen)}`;
    if (shapeOf(params) !== shapeOf(this.network.params)) return false;
    this.updateAll();
    this.network = new Network(params, this.records, this.now, this.network);
    this.arrivals = this.openStreams();
    return true;
  }

  /** There are few stations, so a linear search beats an event list. */
  protected nextEvent(): number {
    const { due } = this.network;
    let first = 0;
    for (let i = 1; i < due.length; i++) if (due[i] < due[first]) first = i;
    this.earliest = first;
    return Math.min(due[first], this.arrivals.next);
  }

  protected handleEvent(): void {
    const { network, now } = this;
    if (now === network.due[this.earliest]) {
      network.complete(now, this.earliest);
      return;
    }
    const entrance = this.arrivals.take();
    if (entrance) network.enter(now, entrance.jobClass, entrance.to);
  }

  private openStreams(): ExternalArrivals {
    const { params, routes } = this.network;
    return new ExternalArrivals(params.classes, routes, this.records.random, this.now);
  }

  private updateAll(): void {
    const { stations, memoryQueue } = this.network;
    for (const [i, station] of stations.entries()) this.records.recorder.update(i, station, this.now);
    this.records.recorder.updateMemory(memoryQueue, this.now);
  }
}
