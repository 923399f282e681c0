import { proxy } from 'comlink';
import { connectTo } from './connection';
import type { FitApi } from './fit.worker';
import type { FitAnswer, FitRequest, FitTaskName } from './fit-tasks';
import type { Task } from './latest-task';

/** Each task has a worker to itself. Ending it cancels the task, and frees the memory that a large file took. */
export function fitTask<Name extends FitTaskName>(name: Name, request: FitRequest<Name>): Task<FitAnswer<Name>> {
  return async ({ signal, progress }) => {
    const connection = connectTo<FitApi>(new Worker(new URL('./fit.worker.ts', import.meta.url), { type: 'module' }));
    signal.addEventListener('abort', connection.close);
    try {
      return (await connection.call((api) => api.run(name, request, proxy(progress)))) as FitAnswer<Name>;
    } finally {
      connection.close();
    }
  };
}
