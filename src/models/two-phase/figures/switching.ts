import { brief, type ChartPanel, type Figure, heightAt, operatingPoint, rangeUpTo } from '#framework';
import { including, linspace } from '#math/grid';
import { serviceOf, type TwoPhaseParams } from '../parameters';
import { leastSwitching, loadLimit } from '../solver/stability';
import { EVERY_PARAMETER, fractionsOfLimit, plotterOf, RESPONSE_TIME } from './curves';

const SWITCHING = { policy: 'probabilistic' } as const;
const AXIS = { id: 'p', label: 'Switching probability p', range: [0, 1] as [number, number] };

function finding(params: TwoPhaseParams, least: number): string | undefined {
  if (least === 1) return 'With λ ≥ μ no switching probability makes one server stable.';
  if (params.policy === 'exhaustive') {
    return 'These curves are for one server, and exhaustive service is p = 1. Choose the probabilistic policy to move p.';
  }
  return least >= 0 ? `At this load p must exceed ${brief(least)}.` : undefined;
}

export const switching: Figure<TwoPhaseParams> = {
  title: 'Mean response time and stability against the switching probability',
  notice:
    'Serving the batch queue early means serving smaller batches, and so more of them. That is why exhaustive ' +
    'service, $p = 1$, is best. For $p < 1$ the stability limit is below $\\rho = 1$. Raise the arrival rate ' +
    'until the smaller values of $p$ become unstable.',
  uses: EVERY_PARAMETER,
  measures: ['meanResponseTime', 'meanBatchQueue', 'meanIndividualQueue', 'loadLimit', 'speedup'],
  draw(params, drawing) {
    const { lambda, beta, mu } = params;
    const { c, p: present } = serviceOf(params);
    const least = leastSwitching(params);
    const from = Math.max(least, 0);
    const fractions = least === 1 ? [] : [0, ...fractionsOfLimit(drawing.coarse, least < 0 ? 1 : 0.998).slice(1)];
    const grid = fractions.map((fraction) => 1 - fraction * (1 - from));
    const [time, loadLimits] = plotterOf(drawing).curves({ set: SWITCHING, against: { path: 'p' } }, [
      { name: 'Mean response time', measure: 'meanResponseTime', x: c === 1 ? including(grid, present) : grid },
      { name: 'Stability limit', measure: 'loadLimit', x: linspace(0, 1, 101).map((t) => t * (2 - t)), tone: 1 },
    ]);
    const here = c === 1 ? heightAt(time, present) : null;
    const best = heightAt(time, 1) ?? 1 / beta + 1 / mu;
    const worst = Math.min(heightAt(time, 0) ?? Infinity, 8 * best);
    const unstable: ChartPanel['unstable'] = least < 0 ? [] : [[0, from]];
    const delay: ChartPanel = {
      kind: 'chart',
      x: AXIS,
      y: { ...RESPONSE_TIME, range: rangeUpTo(1.1 * worst, here) },
      series: [time],
      marks: operatingPoint(present, here),
      unstable,
    };
    const limit: ChartPanel = {
      kind: 'chart',
      x: AXIS,
      y: { id: 'loadLimit', label: 'Stability limit on λ/μ', range: [0, 1.05] },
      series: [loadLimits],
      marks: operatingPoint(present, c === 1 ? loadLimit(params) : null),
      rules: lambda <= mu ? [{ axis: 'y', at: lambda / mu, label: 'Present load' }] : [],
      unstable,
    };
    return { panels: [delay, limit], note: finding(params, least) };
  },
};
