import { type Interval, isEstimate, jackknife, lagOneCorrelation } from './intervals';
import { seededRandom } from './random';
import type { Run, Simulator, Totals } from './simulator';
import { less } from './totals';

/** A run is cut into 32 to 64 slices. At 64, neighbours merge, so memory is constant and slices grow with the run. */
const MAX_SLICES = 64;
const FIRST_SLICE_EVENTS = 128;
const WARM_UP_FRACTION = 0.1;
/** About 2.5 standard errors of the correlation of 30 independent slices. */
const MAX_CORRELATION = 0.4;
/** Past this, any other statistic is still drifting, as while a large system fills, however steady the main one is. */
const DRIFT_CORRELATION = 0.75;
/** Past this relative half-width, skewed batch means make the interval too narrow on its upper side. */
const MAX_RELATIVE_HALF_WIDTH = 0.25;
/** A run may be stuck in this fraction of its slices, and its batches of two are still nearly independent. */
const MAX_STUCK = 0.2;

export interface Plan {
  seed: number;
  /** Runs that share a seed but not a stream are independent. */
  stream?: number;
  /** The scalar statistic by which the run is judged. */
  main: string;
  /** The budget. The run ends with the slice in which it is reached. */
  events: number;
  /** Ends the run early, once the main statistic is trusted and its half-width is under this fraction of it. */
  precision?: number;
  progress?(fraction: number): void;
}

export interface Outcome {
  statistics: Record<string, Interval>;
  events: number;
  /** The main statistic's half-width over its estimate; null without an estimate. */
  precision: number | null;
  /** The run is too short for its intervals to be trusted. */
  tooShort: boolean;
  /** The simulator's own reason for that, if it has one. */
  stuck?: string;
  /** Scalars that were zero in most batches. Their events are too rare for this run, or impossible. */
  rare: string[];
}

function summarize<P>(simulator: Simulator<P>, params: P, readings: Totals[], main: string): Omit<Outcome, 'events'> {
  const slices = readings.length - 1;
  // A batch is two slices. If the slices look independent, batches twice as long are safely so.
  const batchCount = Math.floor((slices * (1 - WARM_UP_FRACTION)) / 2);
  const kept = readings.slice(slices - 2 * batchCount);
  const whole = less(kept[2 * batchCount], kept[0]);
  const batches = Array.from({ length: batchCount }, (_, i) => less(kept[2 * i + 2], kept[2 * i]));
  const leftOut = batches.map((batch) => simulator.estimate(less(whole, batch), params));
  const alone = batches.map((batch) => simulator.estimate(batch, params));

  const statistics: Outcome['statistics'] = {};
  const rare: string[] = [];
  for (const [id, value] of Object.entries(simulator.estimate(whole, params))) {
    statistics[id] = jackknife(
      value,
      leftOut.map((estimates) => estimates[id]),
    );
    if (isEstimate(value) && 2 * alone.filter((estimates) => estimates[id]).length < batchCount) rare.push(id);
  }

  const { estimate, halfWidth } = statistics[main] ?? {};
  if (!isEstimate(estimate) || !isEstimate(halfWidth)) {
    const stuck = simulator.stuck?.(whole, params);
    return { statistics, rare, precision: null, tooShort: true, ...(stuck && { stuck }) };
  }
  const precision = halfWidth === 0 ? 0 : halfWidth / Math.abs(estimate);
  const sliceTotals = kept.slice(1).map((reading, i) => less(reading, kept[i]));
  const stuck = sliceTotals.flatMap((totals) => simulator.stuck?.(totals, params) ?? []);
  if (stuck.length > MAX_STUCK * sliceTotals.length)
    return { statistics, rare, precision, tooShort: true, stuck: stuck[0] };
  const bySlice = sliceTotals.map((totals) => simulator.estimate(totals, params));
  const dependent = Object.keys(statistics).some((id) => {
    const series = bySlice.map((estimates) => estimates[id]);
    if (!series.every(isEstimate)) return id === main;
    return lagOneCorrelation(series) > (id === main ? MAX_CORRELATION : DRIFT_CORRELATION);
  });
  return { statistics, rare, precision, tooShort: dependent || precision > MAX_RELATIVE_HALF_WIDTH };
}

/** Stopping early on a short run would favour the runs that met no long queue. */
const MIN_EVENTS_TO_STOP = 500_000;

/** One long run, with its first tenth discarded, and 95% intervals by the jackknife over batches. */
export function runExperiment<P>(simulator: Simulator<P>, params: P, plan: Plan): Outcome {
  const run: Run<P> = simulator.start(params, seededRandom(plan.seed, plan.stream));
  let readings = [run.totals()];
  let sliceEvents = FIRST_SLICE_EVENTS;
  for (let events = sliceEvents; ; events += sliceEvents) {
    run.advance(sliceEvents);
    readings.push(run.totals());
    const slices = readings.length - 1;
    const spent = events >= plan.events && slices >= MAX_SLICES / 2;
    const mayStop = plan.precision !== undefined && events >= MIN_EVENTS_TO_STOP && slices % 16 === 0;
    if (spent || mayStop) {
      const summary = summarize(simulator, params, readings, plan.main);
      const precise = !summary.tooShort && (summary.precision ?? 1) < (plan.precision ?? 0);
      if (spent || precise) return { ...summary, events };
    }
    plan.progress?.(events / plan.events);
    if (slices === MAX_SLICES) {
      readings = readings.filter((_, i) => i % 2 === 0);
      sliceEvents *= 2;
    }
  }
}
