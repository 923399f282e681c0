import type { MemoryQueue } from './memory-queue';
import type { NetworkStation } from './station';

/** Arrays by class and station are flat, with the station running fastest. */
export type NetworkSums = {
  jobTime: Float64Array;
  busyTime: Float64Array;
  visits: Float64Array;
  /** By class: the jobs that left the network. */
  exits: Float64Array;
  /** By class: the jobs lost between two stations, and the time spent waiting for memory. */
  dropped: Float64Array;
  memoryWait: Float64Array;
  /** In one entry: the memory held, over time. */
  memoryTime: Float64Array;
  /** By station. */
  lost: Float64Array;
  blockedTime: Float64Array;
  slotTime: Float64Array;
  refills: Float64Array;
  /** The times that the bottom of an LCFS stack passed to another class. */
  newBottoms: Float64Array;
  /** For each of `TIMES` and each station: how many there were, their sum, and the sum of their squares. */
  moments: Float64Array;
};

/** The times whose SCVs are measured at each station. */
export const TIMES = { interarrival: 0, service: 1, interdeparture: 2 };

export type NetworkTotals = NetworkSums & { time: number };

/** A run's sums, and each station's stock of memory slots. */
export class Recorder {
  readonly sums: NetworkSums;
  private readonly updatedAt: Float64Array;
  /** Each station's last arrival and departure, in the order of `moments`. */
  private readonly lastAt: Float64Array;
  private memoryUpdatedAt = 0;
  private readonly stock: Float64Array;
  /** Zero where a station keeps no slots. */
  private readonly slots: Float64Array;

  constructor(classes: number, stations: number) {
    const cells = (): Float64Array => new Float64Array(classes * stations);
    const row = (): Float64Array => new Float64Array(stations);
    const column = (): Float64Array => new Float64Array(classes);
    this.sums = {
      jobTime: cells(),
      busyTime: cells(),
      visits: cells(),
      exits: column(),
      dropped: column(),
      memoryWait: column(),
      memoryTime: new Float64Array(1),
      lost: row(),
      blockedTime: row(),
      slotTime: row(),
      refills: row(),
      newBottoms: row(),
      moments: new Float64Array(9 * stations),
    };
    this.lastAt = new Float64Array(3 * stations);
    [this.updatedAt, this.stock, this.slots] = [row(), row(), row()];
  }

  /** Serves the jobs at station i for the time since it last changed, and adds that time to the sums. Call it before each change. */
  update(i: number, station: NetworkStation, now: number): void {
    const { jobTime, busyTime, slotTime, blockedTime } = this.sums;
    const elapsed = now - this.updatedAt[i];
    const worked = station.work(elapsed);
    for (let k = 0, cell = i; cell < jobTime.length; k++, cell += slotTime.length) {
      jobTime[cell] += elapsed * station.presentByClass[k];
      busyTime[cell] += worked * station.inServiceByClass[k];
    }
    slotTime[i] += elapsed * this.stock[i];
    blockedTime[i] += elapsed * station.blocked;
    this.updatedAt[i] = now;
  }

  /** Likewise for the memory. */
  updateMemory(memoryQueue: MemoryQueue | undefined, now: number): void {
    const elapsed = now - this.memoryUpdatedAt;
    this.memoryUpdatedAt = now;
    if (!memoryQueue) return;
    for (let k = 0; k < memoryQueue.waiting.length; k++) this.sums.memoryWait[k] += elapsed * memoryQueue.waiting[k];
    this.sums.memoryTime[0] += elapsed * memoryQueue.used();
  }

  countLoss(k: number, i: number, fromInside: boolean): void {
    this.sums.lost[i]++;
    if (fromInside) this.sums.dropped[k]++;
  }

  countService(k: number, i: number): void {
    this.sums.visits[k * this.stock.length + i]++;
    if (this.slots[i] === 0 || --this.stock[i] > 0) return;
    this.stock[i] = this.slots[i];
    this.sums.refills[i]++;
  }

  /** Records a time of one of the kinds in `TIMES` at station i. */
  countTime(kind: number, i: number, time: number): void {
    const { moments } = this.sums;
    const at = 3 * (kind * this.stock.length + i);
    moments[at]++;
    moments[at + 1] += time;
    moments[at + 2] += time * time;
  }

  /** Records the time since the last event of this kind at station i. */
  countInterval(kind: number, i: number, now: number): void {
    const at = kind * this.stock.length + i;
    this.countTime(kind, i, now - this.lastAt[at]);
    this.lastAt[at] = now;
  }

  countNewBottom(i: number): void {
    this.sums.newBottoms[i]++;
  }

  countExit(k: number): void {
    this.sums.exits[k]++;
  }

  setSlots(i: number, slots: number): void {
    this.stock[i] = Math.min(this.stock[i] || slots, slots);
    this.slots[i] = slots;
  }

  stocks(): number[] {
    return [...this.stock];
  }
}
