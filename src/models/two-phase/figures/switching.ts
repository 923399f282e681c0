import { brief, type ChartPanel, type Figure } from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import { serviceOf, type TwoPhaseParams } from '../parameters';
import { isStable, leastSwitching, loadLimit } from '../solver/stability';
import { EVERY_PARAMETER, operatingPoint, performanceAt, RESPONSE_TIME, sharesOfLimit } from './curves';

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
  title: 'Response time and stability against the switching probability',
  notice:
    'Any time given to a batch while tasks wait for individual service is spent on a smaller batch, so exhaustive ' +
    'service, $p = 1$, is best. Below it the stability limit falls short of $\\rho = 1$: raise the load until part of ' +
    'the range turns unstable.',
  uses: EVERY_PARAMETER,
  measures: ['meanResponseTime', 'meanBatchQueue', 'meanIndividualQueue', 'loadLimit', 'speedup'],
  draw(params, drawing) {
    const { lambda, beta, mu } = params;
    const { c, p: present } = serviceOf(params);
    const at = (p: number): TwoPhaseParams => ({ ...params, ...SWITCHING, p });
    const timeAt = (p: number): number | null => performanceAt(at(p), drawing)?.meanResponseTime ?? null;

    const least = leastSwitching(params);
    const from = Math.max(least, 0);
    const descending = [0, ...sharesOfLimit(drawing, least < 0 ? 1 : 0.998).slice(1)];
    const grid = least === 1 ? [] : descending.map((share) => 1 - share * (1 - from)).reverse();
    const x = c === 1 && isStable(params) ? including(grid, present) : grid;
    const y = x.map((p, i) => {
      drawing.progress(i / x.length);
      return timeAt(p);
    });
    const here = c === 1 ? timeAt(present) : null;
    const best = timeAt(1) ?? 1 / beta + 1 / mu;
    const worst = Math.min((least < 0 && timeAt(0)) || Infinity, 8 * best);

    const delay: ChartPanel = {
      kind: 'chart',
      x: AXIS,
      y: { ...RESPONSE_TIME, range: [0, roundUp(1.1 * Math.max(worst, here ?? 0))] },
      series: [
        { name: 'Response time', x, y, source: { measure: 'meanResponseTime', set: SWITCHING, x: { path: 'p' } } },
      ],
      marks: operatingPoint(present, here),
      unstable: least < 0 ? [] : [[0, from]],
    };
    const everyP = linspace(0, 1, 101).map((t) => t * (2 - t));
    const limit: ChartPanel = {
      kind: 'chart',
      x: AXIS,
      y: { id: 'loadLimit', label: 'Greatest stable load λ/μ', range: [0, 1.05] },
      series: [
        {
          name: 'Stability limit',
          x: everyP,
          y: everyP.map((p) => loadLimit(at(p))),
          tone: 1,
          source: { measure: 'loadLimit', set: SWITCHING, x: { path: 'p' } },
        },
      ],
      marks: operatingPoint(present, c === 1 ? loadLimit(params) : null),
      rules: lambda <= mu ? [{ axis: 'y', at: lambda / mu, label: 'Present load' }] : [],
      unstable: delay.unstable,
    };
    return { panels: [delay, limit], note: finding(params, least) };
  },
};
