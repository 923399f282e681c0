import type { Params, Quantity } from '#framework';
import type { Outcome } from '#simulation/experiment';
import type { Refused } from '../evaluate';
import { entryOf } from '../explore/quantities';
import { isRecord, withValues } from '../paths';

/** One statistic of one scenario, to be simulated. */
export interface Probe {
  params: Params;
  measure: string;
  entry?: number[];
}

/** Simulated runs by `runKey`. Probes with the same parameters share a run. */
export type Runs = ReadonlyMap<string, Outcome | Refused>;

export interface Estimate {
  estimate: number;
  halfWidth: number;
  /** The run is too short, or the event too rare, for the interval to be trusted. */
  doubtful: boolean;
}

const SETTLED_PRECISION = 0.01;

export function runKey(params: Params): string {
  return JSON.stringify(params, (_key, value) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );
}

export function probeFor(params: Params, { measure, entry, set }: Quantity): Probe {
  return { params: withValues(params, set), measure, entry };
}

export function estimateIn(run: Outcome | Refused | undefined, { measure, entry }: Quantity): Estimate | null {
  if (!run || 'status' in run) return null;
  const interval = run.statistics[measure];
  const [estimate, halfWidth] = [entryOf(interval?.estimate, entry), entryOf(interval?.halfWidth, entry)];
  if (estimate === null || halfWidth === null) return null;
  return { estimate, halfWidth, doubtful: run.tooShort || (estimate !== 0 && run.rare.includes(measure)) };
}

/** Whether a longer run is not needed: this one is precise enough, was refused, or does not estimate the measure. */
export function isSettled(run: Outcome | Refused | undefined, probe: Probe): boolean {
  if (!run) return false;
  if ('status' in run || !(probe.measure in run.statistics)) return true;
  const found = estimateIn(run, probe);
  return found !== null && !found.doubtful && found.halfWidth < SETTLED_PRECISION * Math.abs(found.estimate);
}
