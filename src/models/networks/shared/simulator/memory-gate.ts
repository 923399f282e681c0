import { isOpen } from '../parameters/classes';
import { fits } from '../parameters/memory';
import { hasQueue, type NetworkParams } from '../parameters/network';
import { OUTSIDE, type Transfer } from './moves';

/** Jobs that leave a delay for a queue wait here, first come first served, until they fit in memory. */
export class MemoryGate {
  readonly line: Transfer[] = [];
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

  /** By how many jobs of class k memory changes on this move: 1, 0 or −1. */
  change(k: number, from: number, to: number): number {
    return this.needs[k] > 0 ? Number(this.queued[to]) - Number(from !== OUTSIDE && this.queued[from]) : 0;
  }

  join(transfer: Transfer): void {
    this.line.push(transfer);
    this.waiting[transfer.jobClass]++;
  }

  free(k: number): void {
    this.holding[k]--;
  }

  /** The first in line, if it fits. It then holds its memory. */
  admit(): Transfer | undefined {
    const [first] = this.line;
    if (!first || !fits(this.used() + this.needs[first.jobClass], this.size)) return undefined;
    this.holding[first.jobClass]++;
    return this.line.shift();
  }

  /** An admitted job has reached its station. Until then it still counts as waiting. */
  passed(k: number): void {
    this.waiting[k]--;
  }
}
