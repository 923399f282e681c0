import { proxy } from 'comlink';
import type { News } from './api';
import { type Connection, connectTo } from './connection';
import { takeEarlyWorker } from './early-workers';
import type { WorkerApi } from './solver.worker';

export type SolverConnection = Connection<WorkerApi>;

export interface SolverEvents {
  news?(job: number, news: News): void;
  /** The worker ended by itself. */
  lost?(): void;
}

export function connectSolver({ news, lost }: SolverEvents = {}): SolverConnection {
  const worker = takeEarlyWorker() ?? new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
  const connection = connectTo<WorkerApi>(worker, lost);
  const ignore = (): void => {};
  if (news) connection.call((api) => api.listen(proxy(news))).catch(ignore);
  // Locks exist only on secure origins, and may be blocked with the rest of storage.
  if (navigator.locks) {
    const name = `queuescope-worker-${crypto.randomUUID()}`;
    connection
      .call((api) => api.holdLock(name))
      .then(() => navigator.locks.request(name, connection.lose))
      .catch(ignore);
  }
  return connection;
}
