import type { Drawing, Figure, Series } from '#framework';
import { crowdedAtEnds, including, linspace } from '#math/grid';
import { describe, type ParallelParams, ruleOf } from '../parameters';
import { separateWaste } from '../solver/limits';
import { methodOf } from '../solver/method';
import { GAPS, isCurveSimulated, pointOf, pointsOf } from './points';
import { EVERY_PARAMETER } from './rules';

const FAMILY = [2, 3, 5, 10, 20];
const END = 1.05;

/** Loads crowded at both ends, where the curves of many queues turn. The coarse ones are among the fine ones. */
function loadsFor({ lambda, mu }: ParallelParams, count: number, stride: number): number[] {
  const grid = crowdedAtEnds(1e-4, 1 - 1e-4, count).filter((_, i) => i % stride === 0);
  return lambda < mu ? including(grid, lambda / mu) : grid;
}

function presentCurve(params: ParallelParams, drawing: Drawing): Series {
  const { queues, mu } = params;
  const name = ruleOf(params) === 'random' ? `N = ${queues}, jockeying` : describe(params);
  const source = { measure: 'wasteProbability', x: { path: 'lambda', scale: mu } };
  if (isCurveSimulated(params) || methodOf(params).method === 'round-robin') {
    const x = linspace(0.1, 0.9, 9);
    return { name, x, y: x.map(() => null), tone: 0, source, simulatedOnly: true };
  }
  const x = loadsFor(params, 49, drawing.coarse ? 4 : 1);
  const points = pointsOf(
    x.map((rho) => ({ ...params, lambda: rho * mu })),
    drawing,
  );
  return { name, x, y: points.map((point) => point?.wasteProbability ?? null), tone: 0, source };
}

export const fig2: Figure<ParallelParams> = {
  title: 'Waste against load',
  notice:
    'Waste needs both a queue and an idle server, so it vanishes at either end of the load. In between it nears ' +
    'certainty as queues are added: with ten separate ones at a load of 0.6, capacity is being wasted 98% of the time. ' +
    'Raise $\\alpha$, or choose a dispatcher, to see how much can be recovered.',
  opensWith: { params: { queues: 2, lambda: 0.6, mu: 1, alpha: 0, dispatch: 'random' }, given: false },
  uses: EVERY_PARAMETER,
  measures: ['wasteProbability', 'meanResponseTime', 'meanJobs', 'pooledResponseTime'],
  draw(params, drawing) {
    const { lambda, mu } = params;
    const separate = methodOf(params).method === 'separate';
    const x = loadsFor(params, 101, drawing.coarse ? 2 : 1);
    const series = including(FAMILY, params.queues).map((queues): Series => {
      // The present system has the accent. The others keep their colours as it moves among them.
      const isPresent = queues === params.queues;
      return {
        name: `N = ${queues}`,
        x,
        y: x.map((rho) => separateWaste(rho, queues)),
        tone: isPresent ? 0 : FAMILY.indexOf(queues) + 1,
        source: {
          measure: 'wasteProbability',
          set: { queues, alpha: 0, dispatch: 'random' },
          x: { path: 'lambda', scale: mu },
        },
      };
    });
    const present = separate ? null : presentCurve(params, drawing);
    const here = (lambda < mu ? pointOf(params, drawing)?.wasteProbability : null) ?? null;
    const gaps = present && !present.simulatedOnly && present.y.includes(null) && !drawing.coarse;
    return {
      panels: [
        {
          kind: 'chart',
          x: { id: 'load', label: 'Load ρ = λ/μ', range: [0, END] },
          y: { id: 'wasteProbability', label: 'Waste probability Q', range: [0, 1.02] },
          series: present ? [...series, present] : series,
          marks: here === null ? [] : [{ x: lambda / mu, y: here, current: true }],
          rules: here === null && lambda < mu ? [{ axis: 'x', at: lambda / mu, label: 'Now' }] : [],
          unstable: [[1, END]],
        },
      ],
      note: present?.simulatedOnly
        ? 'The lines are separate queues. The present system is simulated.'
        : gaps
          ? GAPS
          : undefined,
    };
  },
};
