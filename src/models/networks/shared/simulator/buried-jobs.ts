import { type NetworkParams, namesOf } from '../parameters/network';
import type { NetworkTotals } from './recorder';

/** With fewer jobs than this waiting on average, what lies at the bottom of a stack hardly matters. */
const MIN_BURIED = 0.5;

/**
 * A saturated LCFS station keeps the same jobs at the bottom of its stack for a very long time. Their classes then
 * depend on the initial state, and bias a run however steady it looks.
 */
export function buriedJobs(
  { time, jobTime, busyTime, newBottoms }: NetworkTotals,
  params: NetworkParams,
): string | null {
  const { stations, classes } = params;
  const stuck = stations.findIndex(({ type }, i) => {
    if (type !== 'lcfs' || newBottoms[i] > 0) return false;
    const cells = classes
      .map((_, k) => k * stations.length + i)
      .filter((cell, k) => jobTime[cell] > 0 && classes[k].population);
    const waited = cells.reduce((total, cell) => total + jobTime[cell] - busyTime[cell], 0);
    return cells.length > 1 && waited > MIN_BURIED * time;
  });
  if (stuck < 0) return null;
  return (
    `Some jobs stay at the bottom of the LCFS stack at ${namesOf(params).stations[stuck]}, so a run depends on which got there ` +
    'first, while the exact answer averages over every order. Processor sharing has the same exact answer, and does not have this problem.'
  );
}
