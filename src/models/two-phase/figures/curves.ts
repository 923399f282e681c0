import {
  type Axis,
  type ChartPanel,
  type Curve,
  type Drawing,
  heightAt,
  joinNotes,
  operatingPoint,
  type Plotter,
  type Series,
  UNWATCHED,
  withoutGaps,
} from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import { describe, type TwoPhaseParams } from '../parameters';
import { solve } from '../solver';
import { loadLimit } from '../solver/stability';

export const EVERY_PARAMETER: (keyof TwoPhaseParams)[] = ['lambda', 'beta', 'mu', 'policy', 'servers', 'p'];

export const LOAD: Axis = { id: 'load', label: 'Offered load ρ = λ/μ' };
export const RESPONSE_TIME: Axis = { id: 'meanResponseTime', label: 'Mean response time T̄', dimension: 'time' };

/** A coarse curve skips the points that take more solver steps than this, a few milliseconds' worth. */
const COARSE_BUDGET = 2e5;

export function budgetOf({ coarse }: { coarse: boolean }): number | undefined {
  return coarse ? COARSE_BUDGET : undefined;
}

export function plotterOf(drawing: Drawing<TwoPhaseParams>): Plotter<TwoPhaseParams> {
  return drawing.using({ solve: (params) => solve(params, UNWATCHED, budgetOf(drawing)) });
}

/** Fractions of the stability limit, denser near it, where curves climb. The coarse ones are among the fine ones. */
export function fractionsOfLimit(coarse: boolean, last: number): number[] {
  const fractions = linspace(0, 1, 61).map((t) => Math.max(last * t * (1.5 - 0.5 * t * t), 0.001));
  return coarse ? fractions.filter((_, i) => i % 5 === 0) : fractions;
}

/** Curves against the load λ/μ. A coarse one passes over the points that it skips. */
export function loadCurves(mu: number, drawing: Drawing<TwoPhaseParams>, curves: Omit<Curve, 'against'>[]): Series[] {
  const series = plotterOf(drawing).curves({ against: { path: 'lambda', scale: mu } }, curves);
  return drawing.coarse ? series.map(withoutGaps) : series;
}

/** A measure of the present system, from no load up to its stability limit. The caller adds the y axis. */
export function overAllLoads(
  params: TwoPhaseParams,
  drawing: Drawing<TwoPhaseParams>,
  measure: string,
): { chart: Omit<ChartPanel, 'y'>; here: number | null; note?: string } {
  const [limit, present] = [loadLimit(params), params.lambda / params.mu];
  const reach = limit === Infinity ? roundUp(Math.max(1.05 * present, 2)) : limit;
  const end = limit === Infinity ? reach : 1.1 * (limit < 0.1 ? roundUp(limit) : Math.max(limit, 1));
  // With several servers the solver is slow near the stability limit, where the curve is already off the chart.
  const last = limit === Infinity ? 1 : limit > 1 ? 0.97 : 0.998;
  const grid = fractionsOfLimit(drawing.coarse, last).map((fraction) => fraction * reach);
  const x = present < limit ? including(grid, present) : grid;
  const series = loadCurves(params.mu, drawing, [{ name: describe(params), measure, x }]);
  const here = heightAt(series[0], present);
  const unstable: ChartPanel['unstable'] = limit === Infinity ? [] : [[limit, end]];
  return {
    chart: { kind: 'chart', x: { ...LOAD, range: [0, end] }, series, marks: operatingPoint(present, here), unstable },
    here,
    ...joinNotes(
      series[0].refused && !drawing.coarse && 'The curve is missing at loads where this system is too large to solve.',
    ),
  };
}

/** A closed form against loads below 1, as a thin line to compare with. */
export function oneServerReference(name: string, at: (load: number) => number): Series {
  const x = linspace(0, 1, 80).map((t) => 0.999 * t * (2 - t));
  return { name, x, y: x.map(at), reference: true };
}
