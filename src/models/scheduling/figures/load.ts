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
    x: { id: 'load', label: 'Load ρ', range: [0, END] },
    y: { ...y, dimension: 'time', range: rangeUpTo(top * meanService, here) },
    series: drawing.curves({ measure: y.id, against: { path: 'lambda', scale: 1 / meanService }, x }, curves),
    marks: operatingPoint(loadOf(params), here),
    unstable: [[1, END]],
  };
  return { panels: [panel] };
}

export const load: Figure<SchedulingParams> = {
  title: 'Mean response time against load, for all nine policies',
  notice:
    'Every policy does the same work at the same speed, and only the order differs. No curve lies below SRPT’s. ' +
    'The three that neither look at sizes nor interrupt share one curve, and so do PS and PLCFS.',
  uses,
  draw: (params, drawing) =>
    againstLoad(
      params,
      drawing,
      { id: 'meanResponseTime', label: 'Mean response time' },
      15,
      familyCurves(params.policy),
    ),
};

export const spread: Figure<SchedulingParams> = {
  title: 'The same mean, and three spreads',
  notice:
    'FCFS, random order and LCFS have the same mean response time. But the further the order is from that of arrival, ' +
    'the more the response times differ from job to job.',
  opensWith: { params: { policy: 'random' }, given: false },
  uses,
  measures: ['meanResponseTime', 'responseTimeDeviation', 'utilization'],
  draw(params, drawing) {
    const orders: Policy[] = ['fcfs', 'random', 'lcfs'];
    const shown: Policy[] = hasDeviation(params.policy) ? [...new Set([...orders, params.policy])] : orders;
    const y = { id: 'responseTimeDeviation', label: 'Standard deviation of the response time' };
    return againstLoad(params, drawing, y, 40, [
      ...shown.map((policy) => ({ name: POLICIES[policy].name, set: { policy } })),
      { name: 'Mean of FCFS, random and LCFS', measure: 'meanResponseTime', set: { policy: 'fcfs' }, reference: true },
    ]);
  },
};
