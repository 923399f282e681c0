import { added, firstOf, type Heap, withoutFirst } from '../heap';
import { type Held, type Job, type Server, shallowCopy } from './server';

/** Nobody waits or yields: each job takes its own time, and all that overlap are spoiled. */
export class Smashing implements Server {
  private clock = 0;
  /** By the clock's reading at which each ends. */
  private jobs: Heap<Job>;
  /** The one job that has so far had the resource to itself, if any has. */
  private alone: Job | undefined;

  admit(job: Job): boolean {
    this.alone = this.jobs ? undefined : job;
    if (!this.jobs) this.clock = 0;
    this.jobs = added(this.jobs, this.clock + job.size, job.id, job);
    return true;
  }

  untilChange(): number {
    return this.jobs ? Math.max(this.jobs.key - this.clock, 0) : Infinity;
  }

  work(time: number): void {
    this.clock += time;
  }

  change(): { job: Job; spoiled: boolean } {
    const job = this.jobs?.item as Job;
    this.jobs = withoutFirst(this.jobs);
    return { job, spoiled: job !== this.alone };
  }

  held(most: number): Held[] {
    return firstOf(this.jobs, most).map(({ key, item }) => ({
      ...item,
      left: key - this.clock,
      served: true,
      spoiled: item !== this.alone,
    }));
  }

  copy(): Server {
    return shallowCopy(this);
  }
}
