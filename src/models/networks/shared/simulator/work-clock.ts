import { samplerOf } from '#distributions/samplers';
import { Heap } from '#simulation/heap';
import type { Random } from '#simulation/simulator';

/**
 * The work left of each job in service, where times are gamma distributed and so not memoryless. All jobs in service
 * advance alike, so one clock counts the work that each has had, and a job is filed under the reading at which it ends.
 */
export class WorkClock {
  private reading = 0;
  private readonly ends = new Heap<number>();
  private readonly meanTimes: number[];
  private readonly times: (() => number)[];

  constructor(meanTimes: number[], scvs: number[], random: Random) {
    this.meanTimes = meanTimes;
    this.times = scvs.map((scv) => samplerOf({ kind: 'gamma', scv }, random));
  }

  /** The work of a new job of class k. */
  draw(k: number): number {
    return this.meanTimes[k] * this.times[k]();
  }

  start(k: number, work = this.draw(k)): void {
    this.ends.add(this.reading + work, k);
  }

  advance(work: number): void {
    this.reading += work;
  }

  /** Of the job that is nearest its end; Infinity if none is in service. */
  leastLeft(): number {
    return Math.max(this.ends.minKey() - this.reading, 0);
  }

  /** Ends that job, and returns its class. */
  finish(): number {
    const k = this.ends.take();
    if (this.ends.size === 0) this.reading = 0;
    return k;
  }

  /** Stops a job chosen at random. */
  preempt(random: Random): { jobClass: number; left: number } {
    const index = random.below(this.ends.size);
    const time = this.ends.keys[index];
    const payload = this.ends.takeAt(index);
    return { jobClass: payload, left: Math.max(time - this.reading, 0) };
  }
}
