import type { Axis, ChartPanel, Figure, Series } from '#framework';
import { crowdedAtEnds, including } from '#math/grid';
import { roundUp } from '#math/round';
import { loadOf, POLICIES, type Policy, type SchedulingParams } from '../parameters';
import { deviation, hasDeviation } from '../solver/deviation';
import { meanResponse } from '../solver/response';
import { sizesOf } from '../solver/sizes';
import { instability } from '../validation';
import { familyCurves } from './families';

const END = 1.1;
const uses: (keyof SchedulingParams)[] = ['policy', 'lambda', 'meanService', 'sizes'];

type Curve = (
  policy: Policy,
  measure: string,
  inSizes: (rho: number) => number | null,
) => Pick<Series, 'x' | 'y' | 'source'>;

function againstLoad(
  params: SchedulingParams,
  coarse: boolean,
  y: Axis,
  top: number,
  here: () => number | null,
  curves: (curve: Curve) => Series[],
): ChartPanel {
  const { meanService } = params;
  const stable = instability(params) === null;
  const grid = crowdedAtEnds(0.001, 1, coarse ? 20 : 80).slice(0, -1);
  const x = stable ? including(grid, loadOf(params)) : grid;
  const present = stable ? here() : null;
  const curve: Curve = (policy, measure, inSizes) => ({
    x,
    y: x.map(inSizes).map((value) => value && meanService * value),
    source: { measure, set: { policy }, x: { path: 'lambda', scale: 1 / meanService } },
  });
  return {
    kind: 'chart',
    x: { id: 'load', label: 'Load ρ', range: [0, END] },
    y: { ...y, dimension: 'time', range: [0, roundUp(meanService * Math.max(top, 1.1 * (present ?? 0)))] },
    series: curves(curve),
    marks: present === null ? [] : [{ x: loadOf(params), y: meanService * present, current: true }],
    unstable: [[1, END]],
  };
}

export const load: Figure<SchedulingParams> = {
  title: 'Mean response time against load, for all nine policies',
  notice:
    'Every policy does the same work at the same speed, and only the order differs. No curve lies below SRPT’s. ' +
    'The three that neither look at sizes nor interrupt share one curve, and so do PS and PLCFS.',
  uses,
  draw(params, { coarse }) {
    const sizes = sizesOf(params.sizes);
    const y = { id: 'meanResponseTime', label: 'Mean response time' };
    const here = (): number => meanResponse(params.policy, loadOf(params), sizes);
    const panel = againstLoad(params, coarse, y, 15, here, (curve) =>
      familyCurves(params.policy, (policy) => curve(policy, y.id, (rho) => meanResponse(policy, rho, sizes))),
    );
    return { panels: [panel] };
  },
};

export const spread: Figure<SchedulingParams> = {
  title: 'The same mean, and three spreads',
  notice:
    'FCFS, random order and LCFS have the same mean response time. But the further the order is from that of arrival, ' +
    'the more the response times differ from job to job.',
  opensWith: { params: { policy: 'random' }, given: false },
  uses,
  measures: ['meanResponseTime', 'responseTimeDeviation', 'utilization'],
  draw(params, { coarse }) {
    const orders: Policy[] = ['fcfs', 'random', 'lcfs'];
    const shown: Policy[] = hasDeviation(params.policy) ? [...new Set([...orders, params.policy])] : orders;
    const y = { id: 'responseTimeDeviation', label: 'Standard deviation of the response time' };
    const here = (): number | null => deviation(params.policy, loadOf(params), params.sizes);
    const panel = againstLoad(params, coarse, y, 40, here, (curve) => [
      ...shown.map((policy) => ({
        name: POLICIES[policy].name,
        ...curve(policy, y.id, (rho) => deviation(policy, rho, params.sizes)),
      })),
      {
        name: 'Mean of FCFS, random and LCFS',
        reference: true,
        ...curve('fcfs', 'meanResponseTime', (rho) => meanResponse('fcfs', rho, sizesOf(params.sizes))),
        source: undefined,
      },
    ]);
    return { panels: [panel] };
  },
};
