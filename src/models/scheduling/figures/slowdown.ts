import {
  brief,
  type ChartPanel,
  type Figure,
  joinNotes,
  operatingPoint,
  percent,
  rangeUpTo,
  requireStable,
} from '#framework';
import { including, logspace } from '#math/grid';
import { findMinimum } from '#math/roots';
import { instability, loadOf, type SchedulingParams } from '../parameters';
import { responseAt } from '../solver/response';
import { type Sizes, sizesOf } from '../solver/sizes';
import { familyCurves } from './families';

/** The range of sizes that occur, in units of the mean. Where they are unbounded, the rarest are left out. */
function sizesShown({ sizes }: SchedulingParams, { law, second }: Sizes): [number, number] {
  if (sizes.kind === 'pareto') return [law.least, law.most];
  if (sizes.kind === 'uniform' && !law.atoms) return [Math.max(law.least, 0.02), law.most];
  return law.atoms ? [Math.min(0.1, law.least / 2 || 0.1), Math.max(10, 2 * law.most)] : [0.02, 20 * second];
}

/** Whether SRPT is unfair here: its worst slowdown, beside the one that PS gives every size. */
function verdict(rho: number, sizes: Sizes, grid: number[]): string {
  const overSharing = (x: number): number => (responseAt('srpt', rho, sizes, x) / x) * (1 - rho);
  const ratios = grid.map(overSharing);
  const at = ratios.indexOf(Math.max(...ratios));
  const [from, to] = [grid[Math.max(at - 1, 0)], grid[Math.min(at + 1, grid.length - 1)]];
  const peak = findMinimum((x) => -overSharing(x), from, to, 1e-6).at;
  const x = overSharing(peak) > ratios[at] ? peak : grid[at];
  const excess = overSharing(x) - 1;
  if (excess <= 1e-9) return 'Here no job size on the chart has a larger slowdown under SRPT than under PS.';
  return `Here some jobs are slower under SRPT than under PS, at worst by ${percent(excess, 2)}. That happens at a size of ${brief(x, 2)} times the mean.`;
}

export const slowdown: Figure<SchedulingParams> = {
  title: 'Slowdown against job size: is SRPT unfair?',
  notice:
    'Under PS, jobs of every size have the same mean slowdown, $1/(1-\\rho)$, which makes PS the yardstick of ' +
    'fairness. Up to a utilization of 0.5, no size does worse than that under SRPT. Above it, some large jobs can. ' +
    'Under FCFS all sizes have the same mean time in queue, so the smallest jobs have the largest slowdown.',
  uses: ['policy', 'lambda', 'meanService', 'sizes', 'jobSize'],
  measures: ['slowdown', 'responseTimeAtSize', 'meanResponseTime', 'utilization'],
  draw(params, drawing) {
    requireStable(instability(params));
    const { meanService, jobSize } = params;
    const [rho, sizes] = [loadOf(params), sizesOf(params.sizes)];
    const values = sizes.law.atoms?.map(({ at }) => at) ?? [];
    const grid = logspace(...sizesShown(params, sizes), drawing.coarse ? 24 : 90);
    // The curves jump at each size that other jobs have exactly.
    const shown = [...grid, ...values.filter(Boolean).flatMap((at) => [at * (1 - 1e-9), at, at * (1 + 1e-9)])];
    const x = including(
      shown.map((size) => size * meanService),
      jobSize,
    );
    const here = drawing.value({ measure: 'slowdown' });
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'jobSize', label: 'Job size x', dimension: 'time', log: true },
      y: { id: 'slowdown', label: 'Slowdown W(x)/x', range: rangeUpTo(2.5 / (1 - rho), here) },
      series: drawing.curves({ measure: 'slowdown', against: { path: 'jobSize' }, x }, familyCurves(params.policy)),
      marks: operatingPoint(jobSize, here),
    };
    const sizesHere =
      values.length === 1 ? 'All jobs have the same size here.' : 'Jobs have only the sizes in the table.';
    const note =
      values.length > 0
        ? `${sizesHere} The curves show how one tagged job of another size would fare.`
        : !drawing.coarse && verdict(rho, sizes, grid);
    return { panels: [panel], ...joinNotes(note) };
  },
};
