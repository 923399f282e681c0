import type { Model, Params } from '#framework';
import type { Refused } from '#scenario/evaluate';
import { isSettled, type Probe, type Runs, runKey } from '#scenario/overlay/probes';
import type { Outcome } from '#simulation/experiment';
import { compute, pool } from './compute';
import { pause, type Task } from './latest-task';
import { systemOf } from './order';

/**
 * Each round runs every scenario again from its seed, eight times as long. Repeating the earlier rounds costs a
 * seventh more, and leaves the workers with no state, so that any may be ended and a link always gives the same digits.
 */
const ROUNDS = [2 ** 14, 2 ** 17, 2 ** 20, 2 ** 23];
const REST_MS = 150;
const SHOW_INTERVAL_MS = 300;

/** A hash of the key (FNV-1a), so that a scenario has the same random stream in every figure. */
function streamOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

/** Simulates the probes' scenarios for longer and longer, until each is precise or the budget is spent. */
export function simulationTask(model: Model, probes: Probe[], seed: number): Task<Runs> {
  return async ({ signal, show, progress }) => {
    const runs = new Map<string, Outcome | Refused>();
    show(new Map());
    await pause(REST_MS, signal);
    const scenarios = new Map<string, { params: Params; wanted: Probe[] }>();
    for (const probe of probes) {
      const key = runKey(probe.params);
      scenarios.set(key, { params: probe.params, wanted: [...(scenarios.get(key)?.wanted ?? []), probe] });
    }

    let shownAt = performance.now();
    for (const [round, events] of ROUNDS.entries()) {
      const open = [...scenarios].filter(
        ([key, { wanted }]) => !wanted.every((probe) => isSettled(runs.get(key), probe)),
      );
      let done = 0;
      const runOne = async (key: string, params: Params): Promise<void> => {
        const request = { seed, stream: streamOf(key), events };
        runs.set(key, await compute({ task: 'simulate', ...systemOf(model, params), request }, { signal }));
        progress((round + ++done / open.length) / ROUNDS.length);
        if (done < open.length && performance.now() - shownAt < SHOW_INTERVAL_MS) return;
        shownAt = performance.now();
        show(new Map(runs));
      };
      // One at a time for each worker, so that exact answers asked for meanwhile do not queue behind the whole round.
      const drain = async (): Promise<void> => {
        for (let next = queue.shift(); next; next = queue.shift()) await runOne(next[0], next[1].params);
      };
      const queue = [...open];
      await Promise.all(Array.from({ length: Math.max(pool.width - 1, 1) }, drain));
    }
    return runs;
  };
}
