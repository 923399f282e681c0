import type { Random } from '../simulator';
import type { Job } from './job';
import type { JobQueue } from './queues';
import type { Discipline, Station } from './station';

/** Which of the jobs in service, if any, gives way to an arrival that finds no free server. */
export type Preemption = (arrival: Job, inService: Job[]) => Job | undefined;

/** A discipline under which the jobs that cannot start wait in one queue. */
export class Queueing implements Discipline {
  constructor(
    private readonly queue: JobQueue,
    private readonly preemption?: Preemption,
    readonly shares = false,
  ) {}

  enqueue(job: Job, station: Station): void {
    const preempted = this.preemption?.(job, station.inService.jobs());
    this.queue.add(preempted ?? job);
    if (!preempted) return;
    station.preempt(preempted);
    station.start(job);
  }

  serveNext(station: Station): void {
    station.start(this.queue.takeNext());
  }

  waiting(): Iterable<Job> {
    return this.queue;
  }

  takeAny(random: Random): Job {
    return this.queue.takeAny(random);
  }

  copy(): Discipline {
    return new Queueing(this.queue.copy(), this.preemption, this.shares);
  }
}
