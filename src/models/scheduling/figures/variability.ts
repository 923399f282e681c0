import { scvOf } from '#distributions/distribution';
import {
  type Axis,
  brief,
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

interface ShapeAxis {
  axis: Axis;
  path: string;
  x: number[];
  /** The distribution whose parameter runs along the axis. */
  sizes: SchedulingParams['sizes'];
  /** Where the present sizes lie. Constant ones are off a logarithmic axis, and uniform or tabled ones off the curves. */
  present?: number;
}

function axisFor({ sizes }: SchedulingParams, coarse: boolean): ShapeAxis {
  if (sizes.kind === 'pareto') {
    const x = including(linspace(0.8, 3, coarse ? 7 : 34), sizes.alpha);
    return {
      axis: { id: 'alpha', label: 'Tail index α (a smaller α is a heavier tail)' },
      path: 'sizes.alpha',
      x,
      sizes,
      present: sizes.alpha,
    };
  }
  const isOnCurves = ['exponential', 'erlang', 'hyperexponential'].includes(sizes.kind);
  const present = !isOnCurves ? undefined : sizes.kind === 'erlang' ? 1 / sizes.stages : 'scv' in sizes ? sizes.scv : 1;
  const grid = [...STAGES.map((stages) => 1 / stages), ...logspace(1, MAX_SCV, coarse ? 9 : 33)];
  return {
    axis: { id: 'scv', label: 'SCV of service times Cₛ²', log: true },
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
  title: 'Mean time in system against the SCV of service times',
  notice:
    'PS and PLCFS are insensitive: only the mean service time affects them. FCFS gets worse as the SCV grows, because a ' +
    'long job in service holds up everyone. At an SCV of 1, service is exponential, and all the policies that need not know the sizes have the same mean. ' +
    'Service times are Erlang below 1 and hyperexponential above it. Pareto service times are plotted against their tail index instead.',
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
      y: { id: measure, label: 'Mean time in system W', dimension: 'time', range },
      series: drawing
        .using({ solve: solveAtAnyScv })
        .curves({ measure, against: { path }, x }, familyCurves(params.policy, { sizes })),
      marks: present === undefined ? [] : operatingPoint(present, here),
    };
    return {
      panels: [panel],
      ...joinNotes(
        present === undefined &&
          (params.sizes.kind === 'constant'
            ? 'Constant service times have an SCV of 0, which lies off this logarithmic axis.'
            : `The present service times have an SCV of ${brief(scvOf(params.sizes), 3)}. They are neither Erlang nor hyperexponential, so they lie on none of these curves.`),
      ),
    };
  },
};
