import type { MemoryGate } from './memory-gate';
import type { Service } from './service';

/** Arrays by class and station are flat, with the station running fastest. */
export type NetworkTotals = {
  time: number;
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
};

/** A run's sums, and each station's stock of memory slots. */
export class Ledger {
  private readonly sums: Omit<NetworkTotals, 'time'>;
  private readonly settledAt: Float64Array;
  private memorySettledAt = 0;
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
    };
    [this.settledAt, this.stock, this.slots] = [row(), row(), row()];
  }

  /** Books the time since station i last changed. Call it before each change. */
  settle(i: number, service: Service, now: number): void {
    const { jobTime, busyTime, slotTime, blockedTime } = this.sums;
    const elapsed = now - this.settledAt[i];
    const worked = service.work(elapsed);
    for (let k = 0, cell = i; cell < jobTime.length; k++, cell += slotTime.length) {
      jobTime[cell] += elapsed * service.present[k];
      busyTime[cell] += worked * service.inService[k];
    }
    slotTime[i] += elapsed * this.stock[i];
    blockedTime[i] += elapsed * service.blocked;
    this.settledAt[i] = now;
  }

  /** Likewise for the memory. */
  settleMemory(gate: MemoryGate | undefined, now: number): void {
    const elapsed = now - this.memorySettledAt;
    this.memorySettledAt = now;
    if (!gate) return;
    for (let k = 0; k < gate.waiting.length; k++) this.sums.memoryWait[k] += elapsed * gate.waiting[k];
    this.sums.memoryTime[0] += elapsed * gate.used();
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

  read(time: number): NetworkTotals {
    return { time, ...structuredClone(this.sums) };
  }
}
