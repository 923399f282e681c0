import { type Remote, wrap } from 'comlink';

export class WorkerLost extends Error {
  constructor() {
    super('The background worker stopped. It may have run out of memory, or its script could not be loaded.');
  }
}

/** A connection to one worker. */
export interface Connection<Api> {
  /** Rejects with WorkerLost if the worker ends first. comlink alone would leave the promise pending for ever. */
  call<T>(use: (api: Remote<Api>) => Promise<T>): Promise<T>;
  close(): void;
  /** Treats the worker as crashed. */
  lose(): void;
}

/** `onLost` is called if the worker crashes or ends by itself. */
export function connectTo<Api>(worker: Worker, onLost?: () => void): Connection<Api> {
  const api = wrap<Api>(worker);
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
    onLost?.();
    close();
  }

  worker.addEventListener('error', (event) => {
    event.preventDefault();
    lose();
  });

  return {
    close,
    lose,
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
