import { Heap } from '../heap';
import { copyJob, type Job } from './job';

/**
 * Jobs that are served together, all at one speed. A virtual time counts the work that each of them receives, and a job
 * ends when the virtual time reaches its key in the heap. So an event touches one job, however many are in service.
 */
export class Cohort extends Heap<Job> {
  virtualTime = 0;

  join(job: Job): void {
    if (this.size === 0) this.virtualTime = 0;
    this.add(this.virtualTime + job.left, job);
  }

  /** The work left of the job that will end first; Infinity if there is none. */
  leastLeft(): number {
    return Math.max(this.keys[0] - this.virtualTime, 0);
  }

  /** Ends that job. */
  finish(): Job {
    this.virtualTime = this.keys[0];
    return this.take();
  }

  /** The jobs in no particular order, with their `left` up to date. */
  jobs(): Job[] {
    const { keys, items, size } = this;
    for (let i = 0; i < size; i++) items[i].left = Math.max(keys[i] - this.virtualTime, 0);
    return items.slice(0, size);
  }

  /** Takes out one of `jobs()`. */
  remove(job: Job): void {
    this.takeAt(this.items.indexOf(job));
  }

  /** Joins a cohort whose virtual time has caught up with this one's. The larger of the two takes the other's jobs. */
  mergedWith(other: Cohort): Cohort {
    const [smaller, larger] = other.size < this.size ? [other, this] : [this, other];
    for (let i = 0; i < smaller.size; i++) larger.add(smaller.keys[i], smaller.items[i]);
    larger.virtualTime = this.virtualTime;
    return larger;
  }

  override copy(): Cohort {
    const copy = new Cohort();
    copy.virtualTime = this.virtualTime;
    for (let i = 0; i < this.size; i++) copy.add(this.keys[i], copyJob(this.items[i]));
    return copy;
  }
}
