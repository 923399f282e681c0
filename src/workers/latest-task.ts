import { throttled } from './throttled';

/** How a task reports to the page. Reports are dropped once the signal is aborted. */
export interface Channel<T> {
  signal: AbortSignal;
  /** Shows a first or a better answer while the task goes on. */
  show(value: T): void;
  progress(fraction: number): void;
}

export type Task<T> = (channel: Channel<T>) => Promise<T>;

export type Report<T> =
  | { kind: 'value'; value: T; final: boolean }
  | { kind: 'progress'; fraction: number }
  | { kind: 'failure'; message: string };

interface Turn<T> {
  task: Task<T>;
  report(report: Report<T>): void;
}

/** A task that has shown nothing yet may delay a newer one this long. Otherwise a fast drag would never paint. */
const PATIENCE_MS = 250;

/** Each progress report renders the page, which takes processor time from the workers. */
const PROGRESS_INTERVAL_MS = 300;

/**
 * Runs one task at a time. Of the tasks submitted meanwhile only the latest runs, so answers are never out of order.
 */
export class LatestTaskRunner<T> {
  private running?: { controller: AbortController; yields: boolean };
  private next?: Turn<T>;

  submit(task: Task<T>, report: Turn<T>['report']): void {
    this.next = { task, report };
    if (!this.running || this.running.yields) this.startNext();
  }

  stop(): void {
    this.next = undefined;
    this.running?.controller.abort();
    this.running = undefined;
  }

  private async startNext(): Promise<void> {
    const turn = this.next;
    if (!turn) return;
    this.stop();
    const running = { controller: new AbortController(), yields: false };
    const { signal } = running.controller;
    this.running = running;

    const giveWay = (): void => {
      running.yields = true;
      if (!signal.aborted) this.startNext();
    };
    const tell = (report: Report<T>): void => {
      if (signal.aborted) return;
      turn.report(report);
      if (report.kind !== 'progress') giveWay();
    };
    const patience = setTimeout(giveWay, PATIENCE_MS);
    try {
      const value = await turn.task({
        signal,
        show: (draft) => tell({ kind: 'value', value: draft, final: false }),
        progress: throttled((fraction) => tell({ kind: 'progress', fraction }), PROGRESS_INTERVAL_MS),
      });
      tell({ kind: 'value', value, final: true });
    } catch (error) {
      tell({ kind: 'failure', message: error instanceof Error ? error.message : String(error) });
      // A failed task's other jobs are of no use now.
      running.controller.abort();
    }
    clearTimeout(patience);
  }
}

/** Waits, and rejects if the task was superseded meanwhile. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, ms));
  signal.throwIfAborted();
}
