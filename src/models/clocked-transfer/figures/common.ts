import { type Axis, brief } from '#framework';
import { crowdedAtEnds, including } from '#math/grid';
import { roundUp } from '#math/round';
import type { System } from '../parameters';
import { isStable, stablePeriods } from '../solver/stability';

export const SYSTEM_PARAMETERS = ['lambda', 'mu', 'period', 'overhead', 'buffer'] as const;

/** The setting of the paper's Fig. 5. */
export const PAPER_SYSTEM = { lambda: 0.5, mu: 1, period: 5, overhead: 1, buffer: 10 };

export const PERIOD: Axis = { id: 'period', label: 'Clock period T', dimension: 'time' };

export const AGAINST_PERIOD = { path: 'period' };

/**
 * The axis of the period. It takes in the upper stability limit, unless a light load or a large buffer puts that so far
 * out that the valley around the best period would be squeezed flat.
 */
export function periodAxis({ lambda, mu, period, overhead, buffer }: System): Axis & { range: [number, number] } {
  const valley = overhead / Math.max(1 - lambda / mu, Number.EPSILON) + 1 / mu;
  const reach = Math.max(Math.min((1.05 * (buffer + 1)) / lambda, 10 * valley), 1.05 * period);
  // Rounding up to half a leading digit fits the curve closely, and still keeps the axis steady during a drag.
  const step = 10 ** Math.floor(Math.log10(reach)) / 2;
  return { ...PERIOD, range: [0, Math.min(roundUp(reach), step * Math.ceil(reach / step))] };
}

/** Stable periods up to `end`, the present one among them, crowded where curves climb towards the limits. */
export function periodGrid(system: System, end: number, count: number): number[] {
  const periods = stablePeriods(system);
  if (!periods || periods.min >= end) return [];
  const [from, to] = [periods.min, Math.min(periods.max, end)];
  const grid = crowdedAtEnds(from, to, count);
  return including(grid, system.period).filter((period) => period > from && isStable({ ...system, period }));
}

export function unstablePeriods(system: System, end: number): [number, number][] {
  const { min, max } = stablePeriods(system) ?? { min: end, max: end };
  const intervals: [number, number][] = [
    [0, Math.min(min, end)],
    [max, end],
  ];
  return intervals.filter(([from, to]) => from < to);
}

export function stableRangeNote(system: System): string {
  const periods = stablePeriods(system);
  if (!periods) return 'No clock period is stable at this traffic intensity.';
  return `At this traffic intensity, the system is stable for ${brief(periods.min, 5)} < T < ${brief(periods.max, 5)}.`;
}
