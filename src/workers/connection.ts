import { proxy, type Remote, wrap } from 'comlink';
import type { News } from './api';
import type { WorkerApi } from './solver.worker';

export class WorkerLost extends Error {
  constructor() {
    super('The background worker stopped. It may have run out of memory, or its script could not be loaded.');
  }
}

/** One worker, as its users see it. */
export interface Connection {
  /** Rejects with WorkerLost if the worker ends first. comlink alone would leave the promise pending for ever. */
  call<T>(use: (api: Remote<WorkerApi>) => Promise<T>): Promise<T>;
  close(): void;
}

export interface ConnectionEvents {
  news?(job: number, news: News): void;
  /** The worker ended by itself. */
  lost?(): void;
}

export function connect(events: ConnectionEvents = {}): Connection {
  const worker = new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
  const api = wrap<WorkerApi>(worker);
  const pending = new Set<(error: Error) => void>();
  let open = true;

  function close(): void {
    open = false;
    worker.terminate();
    for (const reject of pending) reject(new WorkerLost());
    pending.clear();
  }

  function lose(): void {
    if (!open) return;
    events.lost?.();
    close();
  }

  worker.addEventListener('error', (event) => {
    event.preventDefault();
    lose();
  });
  if (events.news) api.listen(proxy(events.news));
  // Locks exist only on secure origins, and may be blocked with the rest of storage.
  if (navigator.locks) {
    const name = `queuescope-worker-${crypto.randomUUID()}`;
    api
      .holdLock(name)
      .then(() => navigator.locks.request(name, lose))
      .catch(() => {});
  }

  return {
    close,
    call: (use) =>
      new Promise((resolve, reject) => {
        if (!open) return reject(new WorkerLost());
        pending.add(reject);
        use(api)
          .then(resolve, reject)
          .finally(() => pending.delete(reject));
      }),
  };
}
