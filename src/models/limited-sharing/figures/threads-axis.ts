import type { Axis, ChartPanel, Series } from '#framework';
import { wholeNumbers } from '#math/grid';
import { roundUp } from '#math/round';
import type { SharingParams } from '../parameters';
import { climbSeconds, mostThreads, phasesAt, reductionSeconds } from '../solver/chain/limits';
import type { ThreadSweep } from '../solver/chain/means';
import { type Approximation, approximateMean, approximation, lastFitted } from '../solver/sizing/decay';
import { isPoisson } from '../solver/traffic';
import type { Points, Solved } from './points';

/** Every number of threads up to this is drawn, and beyond it only some. */
const EVERY_UP_TO = 20;

/** The end of an axis that shows m. */
export function lastThreads(m: number): number {
  return Math.ceil(roundUp(Math.max(m, EVERY_UP_TO)));
}

export function threadsAxis(last: number): Axis {
  return { id: 'threads', label: 'Threads m', integer: true, range: [0, last + 0.5] };
}

export function threadsUpTo(last: number): number[] {
  return [...wholeNumbers(1, EVERY_UP_TO), ...wholeNumbers(EVERY_UP_TO, last, EVERY_UP_TO + 1).slice(1)];
}

/** The mean response time along the axis, in the user's unit. */
export function meanPoints(sweep: ThreadSweep, unit: number, last: number, needed: number[]): Points<number> {
  const { traffic } = sweep.levels;
  const most = mostThreads(traffic);
  return {
    wanted: [1, ...needed, ...threadsUpTo(last)],
    needed: [...needed, ...wholeNumbers(1, Math.max(lastFitted(traffic), 1))],
    // The climb is shared, so each point bears only its last stretch.
    seconds: (m) =>
      m > most
        ? Number.POSITIVE_INFINITY
        : reductionSeconds(phasesAt(traffic, m)) + climbSeconds(traffic, m, m - Math.ceil(m / EVERY_UP_TO)),
    solve: (m, work) => unit * sweep.at(m, work).responseTime,
  };
}

/** Whether the means that the regression needs have been solved. */
export function canFit(sweep: ThreadSweep, { at }: Solved<number>): boolean {
  const { traffic } = sweep.levels;
  return mostThreads(traffic) >= 3 && wholeNumbers(1, lastFitted(traffic)).every((m) => at.has(m));
}

export function approximationFrom(sweep: ThreadSweep, solved: Solved<number>): Approximation | undefined {
  return isPoisson(sweep.levels.traffic) || canFit(sweep, solved) ? approximation(sweep) : undefined;
}

/** The exact mean against the threads, with the paper's approximation and the limits that it joins. */
export function meanPanel(params: SharingParams, sweep: ThreadSweep, solved: Solved<number>, last: number): ChartPanel {
  const { meanService: unit, threads } = params;
  const { traffic } = sweep.levels;
  const y = solved.x.map((m) => solved.at.get(m) as number);
  const series: Series[] = [
    { name: 'Exact', x: solved.x, y, style: 'dots', source: { measure: 'meanResponseTime', x: { path: 'threads' } } },
  ];
  const approximate = approximationFrom(sweep, solved);
  if (approximate) {
    const x = threadsUpTo(last);
    const means = x.map((m) => approximateMean(approximate, m));
    const name = isPoisson(traffic) ? 'Eq. 5 (approximate)' : 'Extrapolation (approximate)';
    series.push({ name, x, y: means.map((mean) => mean && unit * mean) });
  }
  const sharing = unit / (1 - traffic.rho);
  const here = solved.at.get(threads);
  const limits = [
    { axis: 'y' as const, at: y[0], label: 'm = 1' },
    ...(isPoisson(traffic) ? [{ axis: 'y' as const, at: sharing, label: 'm = ∞' }] : []),
  ];
  const top = roundUp(1.05 * Math.max(...y, ...limits.map(({ at }) => at)));
  return {
    kind: 'chart',
    x: threadsAxis(last),
    y: { id: 'meanResponseTime', label: 'Mean response time RT', dimension: 'time', range: [0, top] },
    series,
    marks: here === undefined ? [] : [{ x: threads, y: here, current: true }],
    // Two labels so close would print over each other.
    rules: Math.abs(y[0] - sharing) < top / 20 ? limits.slice(-1) : limits,
  };
}
