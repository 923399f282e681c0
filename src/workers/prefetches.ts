import type { RunOptions } from './pool';

type Run = (options: RunOptions) => Promise<unknown>;

interface Started {
  answer: Promise<unknown>;
  controller: AbortController;
  onNews?: RunOptions['onNews'];
}

/** Jobs that start before the page asks for them, so that the workers compute while it is first drawn. */
export class Prefetches {
  private readonly started = new Map<string, Started>();

  start(key: string, run: Run): Promise<unknown> {
    const controller = new AbortController();
    const answer = run({ signal: controller.signal, urgent: true, onNews: (news) => job.onNews?.(news) });
    const job: Started = { answer, controller };
    this.started.set(key, job);
    // A failure is for whoever takes the job over to report.
    return answer.catch(() => {});
  }

  /** The job with this key, if it has started. From now on it follows these options. */
  takeOver(key: string, { signal, onNews }: RunOptions): Promise<unknown> | undefined {
    const job = this.started.get(key);
    if (!job || signal.aborted) return undefined;
    this.started.delete(key);
    job.onNews = onNews;
    signal.addEventListener('abort', () => job.controller.abort());
    return job.answer;
  }

  /** Ends the jobs that nobody has taken over. */
  abandon(): void {
    for (const { controller } of this.started.values()) controller.abort();
    this.started.clear();
  }
}
