import { expose } from 'comlink';
import type { Params } from '#framework';
import { requireModel } from '#scenario/answer';
import { carryOut, type News, type Order } from './api';
import { type LiveFrame, LiveRun } from './live';

let listener: (job: number, news: News) => void = () => {};
let live: LiveRun | undefined;

const api = {
  /** Registered once, as each proxied callback costs a message channel. */
  listen(onNews: typeof listener): void {
    listener = onNews;
  },

  /** Holds a lock for this worker's life. Its release tells the page of an exit that raises no error event. */
  holdLock(name: string): Promise<void> {
    return new Promise((held) => {
      navigator.locks.request(name, () => new Promise(() => held())).catch(() => {});
    });
  },

  async preload(model: string): Promise<void> {
    await requireModel(model);
  },

  run(job: number, order: Order): Promise<unknown> {
    return carryOut(order, (news) => listener(job, news));
  },

  async startLive(model: string, params: Params, seed: number): Promise<void> {
    live = new LiveRun(await requireModel(model), params, seed);
  },

  advanceLive(by: number | 'event', params?: Params): LiveFrame {
    if (params) live?.retune(params);
    return (live as LiveRun).advance(by);
  },
};

export type WorkerApi = typeof api;

expose(api);
// A worker started from the address is named after the link's model.
if (self.name) api.preload(self.name).catch(() => {});
