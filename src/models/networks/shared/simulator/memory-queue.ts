import { isOpen } from '../parameters/classes';
import { fits } from '../parameters/memory';
import { hasQueue, type NetworkParams } from '../parameters/network';
import { OUTSIDE, type Transfer } from './moves';

/** Jobs that leave a delay for a queue wait here, first come first served, until they fit in memory. */
export class MemoryQueue {
  readonly transfers: Transfer[] = [];
  /** By class. */
  readonly waiting: number[];
  private readonly holding: number[];
  private readonly needs: number[];
  private readonly queued: boolean[];
  private readonly size: number | undefined;

  constructor({ stations, classes, memory }: NetworkParams) {
    this.needs = classes.map((jobClass) => (isOpen(jobClass) ? 0 : (jobClass.memory ?? 0)));
    this.waiting = classes.map(() => 0);
    this.holding = classes.map(() => 0);
    this.queued = stations.map(hasQueue);
    this.size = memory;
  }

  used(): number {
    return this.holding.reduce((used, jobs, k) => used + jobs * this.needs[k], 0);
  }

  /** 1 if this move takes a job of class k into memory, −1 if it takes it out, and otherwise 0. */
  change(k: number, from: number, to: number): number {
    return this.needs[k] > 0 ? Number(this.queued[to]) - Number(from !== OUTSIDE && this.queued[from]) : 0;
  }

  join(transfer: Transfer): void {
    this.transfers.push(transfer);
    this.waiting[transfer.jobClass]++;
  }

  free(k: number): void {
    this.holding[k]--;
  }

  /** The first waiting job, if it fits. It then holds its memory. */
  admit(): Transfer | undefined {
    const [first] = this.transfers;
    if (!first || !fits(this.used() + this.needs[first.jobClass], this.size)) return undefined;
    this.holding[first.jobClass]++;
    return this.transfers.shift();
  }

  /** An admitted job has reached its station. Until then it still counts as waiting. */
  passed(k: number): void {
    this.waiting[k]--;
  }
}
