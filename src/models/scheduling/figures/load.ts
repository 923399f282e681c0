import {
  type Axis,
  type ChartPanel,
  type Curve,
  type Drawing,
  type Figure,
  operatingPoint,
  type Picture,
  rangeUpTo,
} from '#framework';
import { crowdedAtEnds, including } from '#math/grid';
import { loadOf, POLICIES, type Policy, type SchedulingParams } from '../parameters';
import { hasDeviation } from '../solver/deviation';
import { familyCurves } from './families';

const END = 1.1;
const uses: (keyof SchedulingParams)[] = ['policy', 'lambda', 'meanService', 'sizes'];

/** Curves of the axis's measure, up to `top` mean sizes. */
function againstLoad(
  params: SchedulingParams,
  drawing: Drawing<SchedulingParams>,
  y: Axis,
  top: number,
  curves: (Partial<Curve> & { name: string })[],
): Picture {
  const { meanService } = params;
  const x = including(crowdedAtEnds(0.001, 1, drawing.coarse ? 20 : 80).slice(0, -1), loadOf(params));
  const here = drawing.value({ measure: y.id });
  const panel: ChartPanel = {
    kind: 'chart',
    x: { id: 'load', label: 'Utilization ρ', range: [0, END] },
    y: { ...y, dimension: 'time', range: rangeUpTo(top * meanService, here) },
    series: drawing.curves({ measure: y.id, against: { path: 'lambda', scale: 1 / meanService }, x }, curves),
    marks: operatingPoint(loadOf(params), here),
    unstable: [[1, END]],
  };
  return { panels: [panel] };
}

export const load: Figure<SchedulingParams> = {
  title: 'Mean time in system against utilization, for all nine policies',
  notice:
    'Every policy does the same work at the same rate, and only the order of service differs. SRPT is optimal, so no ' +
    'curve lies below it. FCFS, LCFS and random order have the same mean and so lie on one curve, as do PS and PLCFS.',
  uses,
  draw: (params, drawing) =>
    againstLoad(
      params,
      drawing,
      { id: 'meanResponseTime', label: 'Mean time in system W' },
      15,
      familyCurves(params.policy),
    ),
};

export const spread: Figure<SchedulingParams> = {
  title: 'Three policies with the same mean but different standard deviations',
  notice:
    'FCFS, random order and LCFS have the same mean time in system. But the further the order of service departs from ' +
    'the order of arrival, the more that time varies from job to job.',
  opensWith: { params: { policy: 'random' }, given: false },
  uses,
  measures: ['meanResponseTime', 'responseTimeDeviation', 'utilization'],
  draw(params, drawing) {
    const orders: Policy[] = ['fcfs', 'random', 'lcfs'];
    const shown: Policy[] = hasDeviation(params.policy) ? [...new Set([...orders, params.policy])] : orders;
    const y = { id: 'responseTimeDeviation', label: 'Standard deviation of time in system' };
    return againstLoad(params, drawing, y, 40, [
      ...shown.map((policy) => ({ name: POLICIES[policy].name, set: { policy } })),
      { name: 'Mean of FCFS, random and LCFS', measure: 'meanResponseTime', set: { policy: 'fcfs' }, reference: true },
    ]);
  },
};
