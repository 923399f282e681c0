import { expose } from 'comlink';
import type { FitRequest, FitTaskName } from './fit-tasks';

/** Progress is reported in steps of this fraction, so that a task sends a bounded number of messages. */
const PROGRESS_STEP = 0.02;

const api = {
  async run(name: FitTaskName, request: FitRequest<FitTaskName>, tell: (share: number) => void): Promise<unknown> {
    // A static import would make the lazily loaded formats import this entry, which WebKit would then evaluate twice.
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
