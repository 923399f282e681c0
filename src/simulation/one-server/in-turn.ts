import { added, firstOf, type Heap, withoutFirst } from '../heap';
import type { Random } from '../simulator';
import { type Held, type Job, type Server, shallowCopy } from './server';

/** The least key goes first, and ties go to the earlier arrival. */
export type Key = (job: Job, left: number) => number;

/** Serves one job at a time, by its key. */
export class InTurn implements Server {
  protected current: Job | undefined;
  protected left = 0;
  private waiting: Heap<{ job: Job; left: number }>;

  constructor(
    private readonly key: Key,
    private readonly preempts: boolean,
  ) {}

  admit(job: Job): boolean {
    const { current, left } = this;
    if (current && !(this.preempts && this.key(job, job.size) < this.key(current, left))) {
      this.putAside(job, job.size);
      return true;
    }
    if (current) this.putAside(current, left);
    this.current = job;
    this.left = job.size;
    return true;
  }

  untilChange(): number {
    return this.current ? Math.max(this.left, 0) : Infinity;
  }

  work(time: number): void {
    this.left -= time;
  }

  change(): { job: Job } {
    const job = this.current as Job;
    const next = this.takeNext();
    this.current = next?.job;
    this.left = next?.left ?? 0;
    return { job };
  }

  held(most: number): Held[] {
    const waiting = this.nextInTurn(most).map(({ job, left }) => ({ ...job, left, served: false }));
    return this.current ? [{ ...this.current, left: this.left, served: true }, ...waiting] : [];
  }

  copy(): this {
    return shallowCopy(this);
  }

  protected putAside(job: Job, left: number): void {
    this.waiting = added(this.waiting, this.key(job, left), job.id, { job, left });
  }

  protected takeNext(): { job: Job; left: number } | undefined {
    const next = this.waiting?.item;
    this.waiting = withoutFirst(this.waiting);
    return next;
  }

  protected nextInTurn(most: number): { job: Job; left: number }[] {
    return firstOf(this.waiting, most).map(({ item }) => item);
  }
}

/** Draws lots afresh at each turn. One lot for each job on arrival would be a priority, with another variance. */
export class AtRandom extends InTurn {
  private pool: Job[] = [];

  constructor(private readonly random: Random) {
    super(() => 0, false);
  }

  override copy(): this {
    return Object.assign(super.copy(), { pool: this.pool.slice() });
  }

  protected override putAside(job: Job): void {
    this.pool.push(job);
  }

  protected override takeNext(): { job: Job; left: number } | undefined {
    const { pool } = this;
    if (pool.length === 0) return undefined;
    const index = this.random.below(pool.length);
    const job = pool[index];
    pool[index] = pool[pool.length - 1];
    pool.pop();
    return { job, left: job.size };
  }

  protected override nextInTurn(most: number): { job: Job; left: number }[] {
    return this.pool.slice(0, most).map((job) => ({ job, left: job.size }));
  }
}

/** Turns away whoever finds it busy. */
export class Blocking extends InTurn {
  constructor() {
    super(() => 0, false);
  }

  override admit(job: Job): boolean {
    return !this.current && super.admit(job);
  }
}
