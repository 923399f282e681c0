import { Heap } from '../heap';
import { copyJob, type Job } from './job';

/**
 * Jobs that are served together, all at one speed. A virtual time counts the work that each of them receives, and a job
 * ends when it reaches the job's key in the heap. So an event touches one job, however many are in service.
 */
export class Cohort {
  virtualTime = 0;

  constructor(private heap = new Heap<Job>()) {}

  get size(): number {
    return this.heap.size;
  }

  add(job: Job): void {
    if (this.heap.size === 0) this.virtualTime = 0;
    this.heap.add(this.virtualTime + job.left, job);
  }

  /** The work left of the job that will end first; Infinity if there is none. */
  leastLeft(): number {
    return Math.max(this.heap.minKey() - this.virtualTime, 0);
  }

  /** Ends that job. */
  finish(): Job {
    this.virtualTime = this.heap.minKey();
    return this.heap.take();
  }

  /** The jobs in no particular order, with their `left` up to date. */
  jobs(): Job[] {
    const { keys, items, size } = this.heap;
    for (let i = 0; i < size; i++) items[i].left = Math.max(keys[i] - this.virtualTime, 0);
    return items.slice(0, size);
  }

  /** Takes out one of `jobs()`. */
  remove(job: Job): void {
    this.heap.takeAt(this.heap.items.indexOf(job));
  }

  /** Takes over the jobs of a cohort that is at the same virtual time. The smaller heap is added to the larger. */
  absorb(other: Cohort): void {
    const [smaller, larger] = other.size < this.size ? [other.heap, this.heap] : [this.heap, other.heap];
    for (let i = 0; i < smaller.size; i++) larger.add(smaller.keys[i], smaller.items[i]);
    this.heap = larger;
  }

  copy(): Cohort {
    const copy = new Cohort(this.heap.copy(copyJob));
    copy.virtualTime = this.virtualTime;
    return copy;
  }
}
