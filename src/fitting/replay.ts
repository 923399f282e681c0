import { UNWATCHED, type Work } from '../framework';
import type { SharingParams } from '../models/limited-sharing/parameters';
import { startWith } from '../models/limited-sharing/simulator';
import { jackknife } from '../simulation/intervals';
import { seededRandom } from '../simulation/random';
import type { Reading } from './reading/read-sample';
import type { Point } from './sizing';

export interface Trace {
  works: Float64Array;
  /** Left out, arrivals are Poisson at the scenario's rate. */
  gaps?: Float64Array;
}

export interface Replayed extends Point {
  /** Of a 95% interval for the long-run mean. Null where the trace is too short for one. */
  halfWidth: number | null;
}

const BATCHES = 20;
/** Batches of a shorter trace are no longer than a busy period, and their interval is far too narrow. */
const FEWEST_FOR_INTERVAL = 2000;
/** Made-up arrivals add noise of their own, so with them a short list of work is drawn from at random this often. */
const POISSON_JOBS = 100_000;

/** The work of each arrival, where both are columns of one file. An arrival with none is dropped, and its gap passed on. */
export function pairedTrace(
  service: Pick<Reading, 'values' | 'lines'>,
  arrivals: Pick<Reading, 'values' | 'lines'>,
): Trace {
  const workOnLine = new Float64Array(service.lines[service.lines.length - 1] + 1).fill(Number.NaN);
  service.lines.forEach((line, index) => {
    workOnLine[line] = service.values[index];
  });
  const [works, gaps] = [new Float64Array(arrivals.values.length), new Float64Array(arrivals.values.length)];
  let count = 0;
  arrivals.lines.forEach((line, index) => {
    gaps[count] += arrivals.values[index];
    if (workOnLine[line] >= 0) works[count++] = workOnLine[line];
  });
  // Columns that seldom share a row, or a list that runs along one line, are no pairs.
  const isPaired = count > gaps.length / 2 && service.lines[0] !== service.lines[1];
  return isPaired
    ? { works: works.subarray(0, count), gaps: gaps.subarray(0, count) }
    : { works: service.values, gaps: arrivals.values };
}

/** Runs the measurements themselves through the simulator, once, from empty to empty. The shorter list is repeated. */
export function replay({ works, gaps }: Trace, params: SharingParams, work: Work = UNWATCHED): Replayed {
  const jobs = Math.max(works.length, gaps?.length ?? POISSON_JOBS);
  const isDrawn = !gaps && works.length < jobs;
  const [random, draws] = [seededRandom(1), seededRandom(1, 1)];
  let [arrivals, starts] = [0, 0];
  const run = startWith(params, {
    gap() {
      const index = arrivals++;
      if (index >= jobs) return Number.POSITIVE_INFINITY;
      return gaps ? gaps[index % gaps.length] : random.exponential() / params.lambda;
    },
    work: () => works[isDrawn ? draws.below(works.length) : starts++ % works.length],
  });
  // Each job makes two events.
  const edge = (batch: number): number => Math.round((2 * jobs * batch) / BATCHES);
  const readings = [run.totals()];
  for (let batch = 0; batch < BATCHES; batch++) {
    work.progress(batch / BATCHES);
    run.advance(edge(batch + 1) - edge(batch));
    readings.push(run.totals());
  }
  const { responseTime, finished } = readings[BATCHES];
  const leftOut = readings.slice(1).map((after, batch) => {
    const before = readings[batch];
    return (responseTime - after.responseTime + before.responseTime) / (finished - after.finished + before.finished);
  });
  const mean = responseTime / finished;
  const halfWidth = jobs < FEWEST_FOR_INTERVAL ? null : (jackknife(mean, leftOut).halfWidth as number | null);
  return { threads: params.threads, mean, halfWidth };
}
