import { Deque } from '../deque';
import { Heap } from '../heap';
import type { Random } from '../simulator';
import { copyJob, type Job } from './job';

/** Waiting jobs, in the order in which they will be served. */
export interface JobQueue extends Iterable<Job> {
  add(job: Job): void;
  takeNext(): Job;
  takeAny(random: Random): Job;
  copy(): JobQueue;
}

/** First in, first out. A job that leaves from the middle leaves a gap, so that no other job has to move. */
export class FifoQueue implements JobQueue {
  protected readonly jobs = new Deque<Job | undefined>();

  add(job: Job): void {
    this.jobs.push(job);
  }

  takeNext(): Job {
    for (;;) {
      const job = this.jobs.shift();
      if (job) return job;
    }
  }

  takeAny(random: Random): Job {
    const { jobs } = this;
    while (!jobs.at(0)) jobs.shift();
    for (;;) {
      const index = random.below(jobs.length);
      const job = jobs.at(index);
      jobs.set(index, undefined);
      if (job) return job;
    }
  }

  copy(copy = new FifoQueue()): JobQueue {
    for (const job of this) copy.add(copyJob(job));
    return copy;
  }

  *[Symbol.iterator](): Iterator<Job> {
    for (const job of this.jobs) if (job) yield job;
  }
}

/** Draws afresh at each turn. One draw for each job on arrival would be a priority, whose waits vary more. */
export class RandomQueue extends FifoQueue {
  constructor(private readonly random: Random) {
    super();
  }

  override takeNext(): Job {
    return this.takeAny(this.random);
  }

  override takeAny(random: Random): Job {
    return this.jobs.takeAny(random) as Job;
  }

  override copy(): JobQueue {
    return super.copy(new RandomQueue(this.random));
  }
}

/** Last in, first out. A preempted job counts as the last in. */
export class LifoQueue implements JobQueue {
  constructor(private readonly jobs: Job[] = []) {}

  add(job: Job): void {
    this.jobs.push(job);
  }

  takeNext(): Job {
    return this.jobs.pop() as Job;
  }

  takeAny(random: Random): Job {
    return this.jobs.splice(random.below(this.jobs.length), 1)[0];
  }

  copy(): JobQueue {
    return new LifoQueue(this.jobs.map(copyJob));
  }

  *[Symbol.iterator](): Iterator<Job> {
    for (let i = this.jobs.length - 1; i >= 0; i--) yield this.jobs[i];
  }
}

export type Rank = (job: Job) => number;

const idOf = ({ id }: Job): number => id;

/** The least rank goes first, and among equal ranks the earliest arrival. A job is ranked as it joins the queue. */
export class RankedQueue implements JobQueue {
  constructor(
    private readonly rank: Rank,
    private readonly heap = new Heap(idOf),
  ) {}

  add(job: Job): void {
    this.heap.add(this.rank(job), job);
  }

  takeNext(): Job {
    return this.heap.take();
  }

  takeAny(random: Random): Job {
    return this.heap.takeAt(random.below(this.heap.size));
  }

  copy(): JobQueue {
    return new RankedQueue(this.rank, this.heap.copy(copyJob));
  }

  [Symbol.iterator](): Iterator<Job> {
    return this.heap[Symbol.iterator]();
  }
}
