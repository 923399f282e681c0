import { added, firstOf, type Heap, merged, withoutFirst } from '../heap';
import { type Held, type Job, type Server, shallowCopy } from './server';

/** Processor sharing. One clock counts the service that each job present receives, so an event touches one job. */
export class Sharing implements Server {
  private clock = 0;
  private count = 0;
  /** By the clock's reading at which each is done. */
  private jobs: Heap<Job>;

  admit(job: Job): boolean {
    if (this.count++ === 0) this.clock = 0;
    this.jobs = added(this.jobs, this.clock + job.size, job.id, job);
    return true;
  }

  untilChange(): number {
    return this.jobs ? Math.max(this.jobs.key - this.clock, 0) * this.count : Infinity;
  }

  work(time: number): void {
    if (this.count > 0) this.clock += time / this.count;
  }

  change(): { job: Job } {
    const job = this.jobs?.item as Job;
    this.jobs = withoutFirst(this.jobs);
    this.count--;
    return { job };
  }

  held(most: number): Held[] {
    return firstOf(this.jobs, most).map(({ key, item }) => ({ ...item, left: key - this.clock, served: true }));
  }

  copy(): Server {
    return shallowCopy(this);
  }
}

/** Jobs that have had the same service so far, above those that have had more. */
interface Cohort {
  attained: number;
  count: number;
  bySize: Heap<Job>;
  older?: Cohort;
}

/** Shares itself among the jobs that have had the least service. They join the next cohort when they catch it up. */
export class LeastAttained implements Server {
  private youngest: Cohort | undefined;

  admit(job: Job): boolean {
    this.youngest = { attained: 0, count: 1, bySize: added(undefined, job.size, job.id, job), older: this.youngest };
    return true;
  }

  untilChange(): number {
    if (!this.youngest?.bySize) return Infinity;
    const { attained, count, bySize, older } = this.youngest;
    return Math.max(Math.min(bySize.key, older?.attained ?? Infinity) - attained, 0) * count;
  }

  work(time: number): void {
    if (!this.youngest) return;
    const { attained, count, bySize, older } = this.youngest;
    this.youngest = { attained: attained + time / count, count, bySize, older };
  }

  change(): { job: Job } | undefined {
    const { count, bySize, older } = this.youngest as Cohort;
    const job = bySize?.item as Job;
    if (older && older.attained < job.size) {
      this.youngest = {
        attained: older.attained,
        count: older.count + count,
        bySize: merged(older.bySize, bySize),
        older: older.older,
      };
      return undefined;
    }
    this.youngest = count > 1 ? { attained: job.size, count: count - 1, bySize: withoutFirst(bySize), older } : older;
    return { job };
  }

  held(most: number): Held[] {
    const held: Held[] = [];
    for (let cohort = this.youngest; cohort && held.length < most; cohort = cohort.older) {
      const [attained, served] = [cohort.attained, cohort === this.youngest];
      held.push(
        ...firstOf(cohort.bySize, most - held.length).map(({ item }) => ({
          ...item,
          left: item.size - attained,
          served,
        })),
      );
    }
    return held;
  }

  copy(): Server {
    return shallowCopy(this);
  }
}
