import type { SizeShape } from '#distributions/shapes';
import { type Axis, type ChartPanel, type Figure, joinNotes, requireStable } from '#framework';
import { including, linspace, logspace } from '#math/grid';
import { roundUp } from '#math/round';
import { loadOf, type SchedulingParams } from '../parameters';
import { meanResponse } from '../solver/response';
import { sizesOf } from '../solver/sizes';
import { instability } from '../validation';
import { familyCurves } from './families';

const STAGES = [8, 4, 3, 2];
const MAX_SCV = 30;

interface Walk {
  axis: Axis;
  path: string;
  /** One of the shapes that `path` moves. */
  base: SizeShape;
  xs: number[];
  shapeAt(x: number): SizeShape;
  /** Where the present sizes stand. A constant has no place on a logarithmic axis. */
  here?: number;
}

function scvOf(sizes: SizeShape): number | undefined {
  if (sizes.kind === 'erlang') return 1 / sizes.stages;
  if (sizes.kind === 'hyperexponential') return sizes.scv;
  return sizes.kind === 'exponential' ? 1 : undefined;
}

function walkOf(sizes: SizeShape, coarse: boolean): Walk {
  if (sizes.kind === 'pareto') {
    const xs = including(linspace(0.8, 3, coarse ? 7 : 34), sizes.alpha);
    const axis = { id: 'alpha', label: 'Tail index α (heavier to the left)' };
    return { axis, path: 'sizes.alpha', base: sizes, xs, shapeAt: (alpha) => ({ ...sizes, alpha }), here: sizes.alpha };
  }
  const here = scvOf(sizes);
  const grid = [...STAGES.map((stages) => 1 / stages), ...logspace(1, MAX_SCV, coarse ? 9 : 33)];
  return {
    axis: { id: 'scv', label: 'Variability of the sizes C²', log: true },
    path: 'sizes.scv',
    base: { kind: 'hyperexponential', scv: 1 },
    xs: here ? including(grid, here) : grid,
    shapeAt: (scv) => (scv < 1 ? { kind: 'erlang', stages: Math.round(1 / scv) } : { kind: 'hyperexponential', scv }),
    here,
  };
}

export const variability: Figure<SchedulingParams> = {
  title: 'Mean response time against the variability of the sizes',
  notice:
    'PS and PLCFS do not feel variability at all. FCFS suffers from it, since a large job in service holds ' +
    'up everyone. With exponential sizes, all the policies that are not told the sizes have the same mean. The sizes are Erlang below 1 and hyperexponential above; Pareto sizes are drawn against their tail index.',
  uses: ['policy', 'lambda', 'meanService', 'sizes'],
  draw(params, { coarse }) {
    requireStable(instability(params));
    const { meanService, policy: present } = params;
    const rho = loadOf(params);
    const { axis, path, base, xs, shapeAt, here } = walkOf(params.sizes, coarse);
    const mean = meanService * meanResponse(present, rho, sizesOf(params.sizes));
    const panel: ChartPanel = {
      kind: 'chart',
      x: axis,
      y: {
        id: 'meanResponseTime',
        label: 'Mean response time',
        dimension: 'time',
        range: [0, roundUp(Math.max((3 * meanService) / (1 - rho), 1.1 * mean))],
      },
      series: familyCurves(present, (policy) => ({
        x: xs,
        y: xs.map((x) => meanService * meanResponse(policy, rho, sizesOf(shapeAt(x)))),
        source: { measure: 'meanResponseTime', set: { policy, sizes: base }, x: { path } },
      })),
      marks: here === undefined ? [] : [{ x: here, y: mean, current: true }],
    };
    return {
      panels: [panel],
      ...joinNotes(here === undefined && 'Constant sizes have a variability of 0, which lies off this axis.'),
    };
  },
};
