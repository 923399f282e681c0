import { UNWATCHED, type Work } from '#framework';
import type { SharingParams } from '#models/limited-sharing/parameters';
import { startWith } from '#models/limited-sharing/simulator/index';
import { Heap } from '#simulation/heap';
import { jackknife } from '#simulation/intervals';
import { seededRandom } from '#simulation/random';
import type { Trace } from './trace';
import type { Point } from './types';

export interface Replayed extends Point {
  /** Of a 95% interval for the long-run mean. Null where the trace is too short for one. */
  halfWidth: number | null;
}

const BATCHES = 20;
/** Batches of a shorter trace are no longer than a busy period, and their interval is far too narrow. */
const MIN_FOR_INTERVAL = 2000;
/** Generated Poisson arrivals add noise, so a short list of service times is resampled to this many jobs. */
const POISSON_JOBS = 100_000;

interface Feed {
  jobs: number;
  /** Infinity after the last job. */
  interarrival(): number;
  work(): number;
}

/** The trace, once. The shorter list is repeated. */
function feedOf({ works, interarrivals }: Trace, lambda: number): Feed {
  const jobs = Math.max(works.length, interarrivals?.length ?? POISSON_JOBS);
  const isDrawn = !interarrivals && works.length < jobs;
  const [random, draws] = [seededRandom(1), seededRandom(1, 1)];
  let [arrivals, starts] = [0, 0];
  return {
    jobs,
    interarrival() {
      const index = arrivals++;
      if (index >= jobs) return Number.POSITIVE_INFINITY;
      return interarrivals ? interarrivals[index % interarrivals.length] : random.exponential() / lambda;
    },
    work: () => works[isDrawn ? draws.below(works.length) : starts++ % works.length],
  };
}

interface Totals {
  responseTime: number;
  finished: number;
}

/** `advance` runs on through this many more steps, and gives the totals so far. */
function inBatches(
  jobs: number,
  steps: number,
  advance: (steps: number) => Totals,
  work: Work,
): Omit<Replayed, 'count'> {
  const edge = (batch: number): number => Math.round((steps * batch) / BATCHES);
  const readings: Totals[] = [{ responseTime: 0, finished: 0 }];
  for (let batch = 0; batch < BATCHES; batch++) {
    work.progress(batch / BATCHES);
    readings.push(advance(edge(batch + 1) - edge(batch)));
  }
  const { responseTime, finished } = readings[BATCHES];
  const leftOut = readings.slice(1).map((after, batch) => {
    const before = readings[batch];
    return (responseTime - after.responseTime + before.responseTime) / (finished - after.finished + before.finished);
  });
  const mean = responseTime / finished;
  const halfWidth = jobs < MIN_FOR_INTERVAL ? null : (jackknife(mean, leftOut).halfWidth as number | null);
  return { mean, halfWidth };
}

/** Runs the measurements themselves through the simulator, once, from empty to empty. */
export function replay(trace: Trace, params: SharingParams, work: Work = UNWATCHED): Replayed {
  const feed = feedOf(trace, params.lambda);
  const run = startWith(params, feed);
  const advance = (events: number): Totals => {
    run.advance(events);
    return run.totals();
  };
  // Each job makes two events.
  return { count: params.threads, ...inBatches(feed.jobs, 2 * feed.jobs, advance, work) };
}

/** Replays the trace at a first-come, first-served queue with several servers. */
export function replayServers(trace: Trace, lambda: number, servers: number, work: Work = UNWATCHED): Replayed {
  const feed = feedOf(trace, lambda);
  const busy = new Heap<number>();
  let [now, responseTime, finished] = [0, 0, 0];
  const advance = (jobs: number): Totals => {
    for (let job = 0; job < jobs; job++, finished++) {
      now += feed.interarrival();
      const wait = busy.size < servers ? 0 : Math.max(busy.minKey() - now, 0);
      if (busy.size === servers) busy.take();
      const stay = wait + feed.work();
      busy.add(now + stay, 0);
      responseTime += stay;
    }
    return { responseTime, finished };
  };
  return { count: servers, ...inBatches(feed.jobs, feed.jobs, advance, work) };
}
