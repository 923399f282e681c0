import {
  type Axis,
  type ChartPanel,
  type Figure,
  joinNotes,
  operatingPoint,
  rangeUpTo,
  requireStable,
  type Solution,
} from '#framework';
import { including, linspace, logspace } from '#math/grid';
import { instability, loadOf, type SchedulingParams } from '../parameters';
import { solve } from '../solver';
import { familyCurves } from './families';

const STAGES = [8, 4, 3, 2];
const MAX_SCV = 30;

interface VariabilityAxis {
  axis: Axis;
  path: string;
  x: number[];
  /** The distribution whose parameter runs along the axis. */
  sizes: SchedulingParams['sizes'];
  /** Where the present sizes lie. Constant ones are off a logarithmic axis. */
  present?: number;
}

function axisFor({ sizes }: SchedulingParams, coarse: boolean): VariabilityAxis {
  if (sizes.kind === 'pareto') {
    const x = including(linspace(0.8, 3, coarse ? 7 : 34), sizes.alpha);
    return {
      axis: { id: 'alpha', label: 'Tail index α (heavier to the left)' },
      path: 'sizes.alpha',
      x,
      sizes,
      present: sizes.alpha,
    };
  }
  const present =
    sizes.kind === 'constant' ? undefined : sizes.kind === 'erlang' ? 1 / sizes.stages : 'scv' in sizes ? sizes.scv : 1;
  const grid = [...STAGES.map((stages) => 1 / stages), ...logspace(1, MAX_SCV, coarse ? 9 : 33)];
  return {
    axis: { id: 'scv', label: 'Variability of the sizes C²', log: true },
    path: 'sizes.scv',
    x: present ? including(grid, present) : grid,
    sizes: { kind: 'hyperexponential', scv: 1 },
    present,
  };
}

/** A hyperexponential cannot have an SCV below 1, so Erlang sizes continue the curves there. */
function solveAtAnyScv(params: SchedulingParams): Solution {
  const { sizes } = params;
  if (sizes.kind !== 'hyperexponential' || sizes.scv >= 1) return solve(params);
  return solve({ ...params, sizes: { kind: 'erlang', stages: Math.round(1 / sizes.scv) } });
}

export const variability: Figure<SchedulingParams> = {
  title: 'Mean response time against the variability of the sizes',
  notice:
    'PS and PLCFS do not feel variability at all. FCFS suffers from it, since a large job in service holds ' +
    'up everyone. With exponential sizes, all the policies that are not told the sizes have the same mean. The sizes are Erlang below 1 and hyperexponential above; Pareto sizes are drawn against their tail index.',
  uses: ['policy', 'lambda', 'meanService', 'sizes'],
  draw(params, drawing) {
    requireStable(instability(params));
    const { axis, path, x, sizes, present } = axisFor(params, drawing.coarse);
    const measure = 'meanResponseTime';
    const here = drawing.value({ measure });
    const range = rangeUpTo((3 * params.meanService) / (1 - loadOf(params)), here);
    const panel: ChartPanel = {
      kind: 'chart',
      x: axis,
      y: { id: measure, label: 'Mean response time', dimension: 'time', range },
      series: drawing
        .using({ solve: solveAtAnyScv })
        .curves({ measure, against: { path }, x }, familyCurves(params.policy, { sizes })),
      marks: present === undefined ? [] : operatingPoint(present, here),
    };
    return {
      panels: [panel],
      ...joinNotes(present === undefined && 'Constant sizes have a variability of 0, which lies off this axis.'),
    };
  },
};
