import type { AnswerOf, News, Order, TaskName } from './api';
import { WorkerLost } from './connection';
import type { SolverConnection, SolverEvents } from './solver-connection';

export interface RunOptions {
  signal: AbortSignal;
  /** An urgent job, which a drag is waiting for, goes first. One worker is kept free for such jobs. */
  urgent?: boolean;
  onNews?(news: News): void;
}

interface Job extends RunOptions {
  id: number;
  order: Order;
  retried: boolean;
  resolve(answer: unknown): void;
  reject(error: unknown): void;
}

interface Slot {
  connection: SolverConnection;
  job?: Job;
}

/**
 * A solver cannot be interrupted without shared memory, which static hosts do not allow. So a cancelled job gets this
 * long to finish, as a warm worker is worth keeping, and then its worker is ended.
 */
const GRACE_MS = 300;

export class Pool {
  private readonly slots = new Set<Slot>();
  private waiting: Job[] = [];
  private jobsMade = 0;

  /** `width` jobs that are not urgent may run at once. */
  constructor(
    private readonly connect: (events: SolverEvents) => SolverConnection,
    readonly width: number,
  ) {}

  /** Starts the workers that a page needs at once, and has them load a model. */
  warmUp(model: string): void {
    while (this.slots.size < 2) this.addSlot();
    for (const { connection } of this.slots) connection.call((api) => api.preload(model)).catch(() => {});
  }

  /** Rejects at once when the signal is aborted. A job whose worker crashes is tried once more, on another. */
  run<Name extends TaskName>(order: Order<Name>, options: RunOptions): Promise<AnswerOf<Name>> {
    const { signal } = options;
    let cancel = (): void => {};
    return new Promise<unknown>((resolve, reject) => {
      signal.throwIfAborted();
      const job: Job = { ...options, id: ++this.jobsMade, order, retried: false, resolve, reject };
      cancel = () => this.cancel(job);
      signal.addEventListener('abort', cancel);
      this.waiting.push(job);
      this.dispatch();
    }).finally(() => signal.removeEventListener('abort', cancel)) as Promise<AnswerOf<Name>>;
  }

  private cancel(job: Job): void {
    job.reject(job.signal.reason);
    this.waiting = this.waiting.filter((other) => other !== job);
    const slot = [...this.slots].find((candidate) => candidate.job === job);
    if (!slot) return;
    setTimeout(() => {
      if (slot.job !== job) return;
      this.slots.delete(slot);
      slot.connection.close();
    }, GRACE_MS);
  }

  private addSlot(): Slot {
    const slot: Slot = {
      connection: this.connect({
        news: (id, news) => {
          if (slot.job?.id === id && !slot.job.signal.aborted) slot.job.onNews?.(news);
        },
        lost: () => this.slots.delete(slot),
      }),
    };
    this.slots.add(slot);
    return slot;
  }

  private dispatch(): void {
    for (;;) {
      const slots = [...this.slots];
      const unhurried = slots.filter(({ job }) => job && !job.urgent).length;
      const job = this.waiting.find(({ urgent }) => urgent) ?? (unhurried < this.width ? this.waiting[0] : undefined);
      const idle = slots.find((slot) => !slot.job);
      if (!job || (!idle && slots.length > this.width)) return;
      this.waiting.splice(this.waiting.indexOf(job), 1);
      this.start(job, idle ?? this.addSlot());
    }
  }

  private async start(job: Job, slot: Slot): Promise<void> {
    slot.job = job;
    try {
      job.resolve(await slot.connection.call((api) => api.run(job.id, job.order)));
    } catch (error) {
      if (error instanceof WorkerLost && !job.retried && !job.signal.aborted) {
        job.retried = true;
        this.waiting.unshift(job);
      } else {
        job.reject(error);
      }
    }
    slot.job = undefined;
    this.dispatch();
  }
}
