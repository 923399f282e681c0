import { type Curve, type Figure, joinNotes } from '#framework';
import { crowdedAtEnds, including, linspace } from '#math/grid';
import { describe, type ParallelParams, ruleOf } from '../parameters';
import { methodOf } from '../solver/method';
import { EVERY_PARAMETER, isCurveSimulated, LEFT_OUT, plotterOf, presentAt } from './shared';

const FAMILY = [2, 3, 5, 10, 20];
const END = 1.05;

/** Loads crowded at both ends, where the curves of many queues turn. The coarse ones are among the fine ones. */
function loadsFor({ lambda, mu }: ParallelParams, count: number, stride: number): number[] {
  const grid = crowdedAtEnds(1e-4, 1 - 1e-4, count).filter((_, i) => i % stride === 0);
  return including(grid, lambda / mu);
}

function presentCurve(params: ParallelParams, coarse: boolean): Partial<Curve> & { name: string } {
  const name = ruleOf(params) === 'random' ? `${params.queues} servers, jockeying` : describe(params);
  const simulatedOnly = isCurveSimulated(params) || methodOf(params).method === 'round-robin';
  return {
    name,
    tone: 0,
    simulatedOnly,
    x: simulatedOnly ? linspace(0.1, 0.9, 9) : loadsFor(params, 49, coarse ? 4 : 1),
  };
}

export const fig2: Figure<ParallelParams> = {
  title: 'Waste probability against utilization',
  notice:
    'Waste needs both a waiting customer and an idle server, so it vanishes as the utilization nears 0 or 1. In ' +
    'between, it becomes almost certain as servers are added: with ten at a utilization of 0.6, someone waits beside ' +
    'an idle server 98% of the time. Raise the jockeying rate $\\alpha$ to see how much of that can be recovered.',
  opensWith: { params: { queues: 2, lambda: 0.6, mu: 1, alpha: 0, dispatch: 'random' }, given: false },
  uses: EVERY_PARAMETER,
  measures: ['wasteProbability', 'meanResponseTime', 'meanJobs', 'pooledResponseTime'],
  draw(params, drawing) {
    const { lambda, mu } = params;
    const { curves, value } = plotterOf(drawing);
    const measure = 'wasteProbability';
    const family = including(FAMILY, params.queues).map((queues) => ({
      name: `${queues} ${queues === 1 ? 'server' : 'servers'}`,
      set: { queues, alpha: 0, dispatch: 'random' },
      // The present number has the accent colour. The others keep theirs as it moves among them.
      tone: queues === params.queues ? 0 : FAMILY.indexOf(queues) + 1,
    }));
    const series = curves(
      { measure, against: { path: 'lambda', scale: mu }, x: loadsFor(params, 101, drawing.coarse ? 2 : 1) },
      methodOf(params).method === 'separate' ? family : [...family, presentCurve(params, drawing.coarse)],
    );
    const { simulatedOnly, refused } = series[series.length - 1];
    return {
      panels: [
        {
          kind: 'chart',
          x: { id: 'load', label: 'Utilization ρ = λ/μ', range: [0, END] },
          y: { id: 'wasteProbability', label: 'Waste probability Q', range: [0, 1.02] },
          series,
          ...(lambda < mu && presentAt(lambda / mu, value({ measure }))),
          unstable: [[1, END]],
        },
      ],
      ...joinNotes(
        simulatedOnly && 'The lines are for separate queues. The present system is simulated.',
        refused && !drawing.coarse && LEFT_OUT,
      ),
    };
  },
};
