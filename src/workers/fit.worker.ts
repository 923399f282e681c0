import { expose } from 'comlink';
import type { FitRequest, FitTaskName } from './fit-tasks';

/** Progress is told in steps of this share, so that a task sends a bounded number of messages. */
const PROGRESS_STEP = 0.02;

const api = {
  async run(name: FitTaskName, request: FitRequest<FitTaskName>, tell: (share: number) => void): Promise<unknown> {
    // Not in this entry, or the formats that load on demand would import it, and WebKit would evaluate it twice.
    const { fitTasks } = await import('./fit-tasks');
    let told = 0;
    const progress = (share: number): void => {
      if (share - told < PROGRESS_STEP) return;
      told = share;
      tell(share);
    };
    return fitTasks[name](request as never, { progress });
  },
};

export type FitApi = typeof api;

expose(api);
