import { type ChartPanel, type Figure, requireStable, type Series } from '../../../framework';
import { clamp, including, logspace } from '../../../math/grid';
import { roundUp } from '../../../math/round';
import { instability, type ParallelParams } from '../parameters';
import { pooledResponseTime, separateResponseTime, separateWaste } from '../solver/limits';
import { GAPS, pointOf, pointsOf } from './points';

/** The axis spans α/μ from 10^−2 to 10^2, and widens this far to take in the present rate. */
const WIDEST_DECADE = 6;
/** Room for the markers of the first and last points. */
const MARGIN = 1.25;

function finding({ queues, alpha }: ParallelParams): string | undefined {
  if (queues === 1) return 'A lone queue has nowhere to jockey to. Add a second.';
  if (queues > 2) return 'Jockeying among more than two queues is simulated. The two limits are exact.';
  return alpha === 0
    ? 'At α = 0 the system is on the line for separate queues. Raise α to follow the curve.'
    : undefined;
}

export const jockeying: Figure<ParallelParams> = {
  title: 'From separate queues to one shared queue',
  notice:
    'The moves are blind, yet they even out the queues, since a long queue sends more customers than a short one. ' +
    'Much of the gain comes before $\\alpha$ reaches $\\mu$, and the more so the higher the load.',
  uses: ['queues', 'lambda', 'mu', 'alpha'],
  measures: ['wasteProbability', 'meanResponseTime', 'separateResponseTime', 'pooledResponseTime', 'movesPerCustomer'],
  draw(params, drawing) {
    requireStable(instability(params));
    const { queues, lambda, mu, alpha } = params;
    const present = alpha / mu;
    const decade = alpha > 0 ? clamp(Math.log10(present), -WIDEST_DECADE, WIDEST_DECADE) : 0;
    const range: [number, number] = [10 ** Math.min(Math.floor(decade), -2), 10 ** Math.max(Math.ceil(decade), 2)];
    const inView = present >= range[0] && present <= range[1];

    const simulatedOnly = queues > 2;
    // A simulation of very fast jockeying would see little but moves.
    const grid = simulatedOnly
      ? logspace(0.01, 100, 9)
      : logspace(...range, 41).filter((_, i) => !drawing.coarse || i % 5 === 0);
    const x = inView && !simulatedOnly ? including(grid, present) : grid;
    const points = pointsOf(
      x.map((ratio) => ({ ...params, alpha: ratio * mu })),
      drawing,
    );
    const here = inView ? pointOf(params, drawing) : null;

    const level = (name: string, y: number): Series => ({ name, x: range, y: [y, y], reference: true });
    const panel = (
      measure: 'wasteProbability' | 'meanResponseTime',
      label: string,
      [separate, pooled]: [number, number],
    ): ChartPanel => ({
      kind: 'chart',
      x: { label: 'Jockeying rate α/μ', log: true, range: [range[0] / MARGIN, range[1] * MARGIN] },
      y: {
        label,
        range: [0, Math.min(roundUp(1.1 * separate || 1), measure === 'wasteProbability' ? 1.05 : Infinity)],
      },
      series: [
        {
          name: `N = ${queues}`,
          x,
          y: points.map((point) => point?.[measure] ?? null),
          source: { measure, x: { path: 'alpha', scale: mu } },
          simulatedOnly,
        },
        level('Separate queues', separate),
        level(`M/M/${queues}`, pooled),
      ],
      marks: here ? [{ x: present, y: here[measure], current: true }] : [],
      rules: simulatedOnly && inView ? [{ axis: 'x', at: present, label: 'Now' }] : [],
    });
    const gaps = !simulatedOnly && !drawing.coarse && points.includes(null);
    return {
      panels: [
        panel('wasteProbability', 'Waste probability Q', [separateWaste(lambda / mu, queues), 0]),
        panel('meanResponseTime', 'Mean response time T', [separateResponseTime(params), pooledResponseTime(params)]),
      ],
      note: gaps ? GAPS : finding(params),
    };
  },
};
