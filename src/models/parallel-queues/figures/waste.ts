import type { Drawing, Figure, Series } from '../../../framework';
import { crowdedAtEnds, including, linspace } from '../../../math/grid';
import type { ParallelParams } from '../parameters';
import { areSeparate, isUnsolved } from '../solver';
import { separateWaste } from '../solver/limits';
import { GAPS, pointOf, pointsOf } from './points';

const FAMILY = [2, 3, 5, 10, 20];
const END = 1.05;

/** Loads crowded at both ends, where the curves of many queues turn. The coarse ones are among the fine ones. */
function loadsFor({ lambda, mu }: ParallelParams, count: number, stride: number): number[] {
  const grid = crowdedAtEnds(1e-4, 1 - 1e-4, count).filter((_, i) => i % stride === 0);
  return lambda < mu ? including(grid, lambda / mu) : grid;
}

function jockeyingCurve(params: ParallelParams, drawing: Drawing): Series {
  const { queues, mu } = params;
  const name = `N = ${queues}, jockeying`;
  const source = { measure: 'wasteProbability', x: { path: 'lambda', scale: mu } };
  if (isUnsolved(params)) {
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
    'certainty as queues are added: with ten at a load of 0.6, capacity is being wasted 98% of the time. Raise ' +
    '$\\alpha$ to see how much jockeying recovers.',
  opensWith: { params: { queues: 2, lambda: 0.6, mu: 1, alpha: 0 }, given: false },
  uses: ['queues', 'lambda', 'mu', 'alpha'],
  measures: ['wasteProbability', 'meanResponseTime', 'meanJobs', 'pooledResponseTime'],
  draw(params, drawing) {
    const { lambda, mu } = params;
    const separate = areSeparate(params);
    const x = loadsFor(params, 101, drawing.coarse ? 2 : 1);
    const series = including(FAMILY, params.queues).map((queues): Series => {
      // The present system has the accent. The others keep their colours as it moves among them.
      const isPresent = queues === params.queues;
      return {
        name: `N = ${queues}`,
        x,
        y: x.map((rho) => separateWaste(rho, queues)),
        tone: isPresent ? 0 : FAMILY.indexOf(queues) + 1,
        source: { measure: 'wasteProbability', set: { queues, alpha: 0 }, x: { path: 'lambda', scale: mu } },
      };
    });
    const jockeying = separate ? null : jockeyingCurve(params, drawing);
    const here = lambda < mu ? pointOf(params, drawing) : null;
    const gaps = jockeying?.y.includes(null) && !drawing.coarse;
    return {
      panels: [
        {
          kind: 'chart',
          x: { label: 'Load ρ = λ/μ', range: [0, END] },
          y: { label: 'Waste probability Q', range: [0, 1.02] },
          series: jockeying ? [...series, jockeying] : series,
          marks: here ? [{ x: lambda / mu, y: here.wasteProbability, current: true }] : [],
          rules: isUnsolved(params) && lambda < mu ? [{ axis: 'x', at: lambda / mu, label: 'Now' }] : [],
          unstable: [[1, END]],
        },
      ],
      note: isUnsolved(params) ? 'Jockeying among more than two queues is simulated.' : gaps ? GAPS : undefined,
    };
  },
};
