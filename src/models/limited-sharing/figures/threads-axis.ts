import { type Axis, type ChartPanel, type Curve, heightAt, highestOf, operatingPoint, type Series } from '#framework';
import { wholeNumbers } from '#math/grid';
import { roundUp } from '#math/round';
import type { SharingParams } from '../parameters';
import { boundarySeconds, maxThreads, phasesAt, reductionSeconds } from '../solver/chain/limits';
import type { ThreadSweep } from '../solver/chain/means';
import { type Approximation, approximateMean, approximation, lastFitted } from '../solver/sizing/decay';
import { isPoisson } from '../solver/traffic';
import type { Points } from './points';

/** Every number of threads up to this is drawn, and beyond it only some. */
const EVERY_UP_TO = 20;

/** The end of a threads axis that includes m. */
export function lastThreads(m: number): number {
  return Math.ceil(roundUp(Math.max(m, EVERY_UP_TO)));
}

export function threadsAxis(last: number): Axis {
  return { id: 'threads', label: 'Threads m', integer: true, range: [0, last + 0.5] };
}

export function threadsUpTo(last: number): number[] {
  return [...wholeNumbers(1, EVERY_UP_TO), ...wholeNumbers(EVERY_UP_TO, last, EVERY_UP_TO + 1).slice(1)];
}

export function againstThreads(measure: string): Omit<Curve, 'x'> {
  return { name: 'Exact', measure, against: { path: 'threads' }, style: 'dots' };
}

export function meanPoints(sweep: ThreadSweep, last: number, needed: number[]): Points {
  const { traffic } = sweep.levels;
  const most = maxThreads(traffic);
  return {
    wanted: [1, ...needed, ...threadsUpTo(last)],
    needed: [...needed, ...wholeNumbers(1, Math.max(lastFitted(traffic), 1))],
    // The lower levels are shared, so a point costs only the levels above the point before it.
    seconds: (m) =>
      m > most
        ? Number.POSITIVE_INFINITY
        : reductionSeconds(phasesAt(traffic, m)) + boundarySeconds(traffic, m, m - Math.ceil(m / EVERY_UP_TO)),
  };
}

/** Whether the means that the regression needs have been solved. */
export function canFit(sweep: ThreadSweep, means: Series): boolean {
  const { traffic } = sweep.levels;
  return maxThreads(traffic) >= 3 && wholeNumbers(1, lastFitted(traffic)).every((m) => heightAt(means, m) !== null);
}

export function approximationFrom(sweep: ThreadSweep, means: Series): Approximation | undefined {
  return isPoisson(sweep.levels.traffic) || canFit(sweep, means) ? approximation(sweep) : undefined;
}

/** The exact mean against the threads, with the paper's approximation and the limits that it joins. */
export function meanPanel(params: SharingParams, sweep: ThreadSweep, means: Series, last: number): ChartPanel {
  const { meanService: unit, threads } = params;
  const { traffic } = sweep.levels;
  const series = [means];
  const approximate = approximationFrom(sweep, means);
  if (approximate) {
    const x = threadsUpTo(last);
    const name = isPoisson(traffic) ? 'Eq. 5 (approximate)' : 'Extrapolation (approximate)';
    series.push({ name, x, y: x.map((m) => approximateMean(approximate, m)).map((mean) => mean && unit * mean) });
  }
  const sharing = unit / (1 - traffic.rho);
  const single = means.y[0] as number;
  const limits = [
    { axis: 'y' as const, at: single, label: 'm = 1' },
    ...(isPoisson(traffic) ? [{ axis: 'y' as const, at: sharing, label: 'm = ∞' }] : []),
  ];
  const top = roundUp(1.05 * Math.max(highestOf(means), ...limits.map(({ at }) => at)));
  return {
    kind: 'chart',
    x: threadsAxis(last),
    y: { id: 'meanResponseTime', label: 'Mean response time RT', dimension: 'time', range: [0, top] },
    series,
    marks: operatingPoint(threads, heightAt(means, threads)),
    // Two labels so close would print over each other.
    rules: Math.abs(single - sharing) < top / 20 ? limits.slice(-1) : limits,
  };
}
