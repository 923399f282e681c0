import { type ChartPanel, type Figure, requireStable, type Series } from '#framework';
import { including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import type { GeneralParams } from '../parameters';
import { allenCunneenWait, gammaWaitIfKnown, isExact, meanWait } from '../solver/waits';
import { instability } from '../validation';
import { curveName, GAMMA, uses, WAIT_AXIS, withYardsticks } from './shared';

const AT_FULL_LOAD =
  'At a load of exactly 1 nobody waits while all times are constant, but with any variability the queue grows without end. Lower the load to see the lines.';

export const variability: Figure<GeneralParams> = {
  title: 'Waiting time against the variability of service',
  notice:
    'By the formula, the wait at a fixed load is a straight line in the variability. It counts irregular arrivals ' +
    'and irregular service alike, so the lines are parallel. That is exact for M/G/1; elsewhere the curve for gamma ' +
    'times, or a simulation, shows how nearly it holds.',
  uses,
  draw(params, { coarse }) {
    requireStable(instability(params));
    requireStable(instability({ ...params, serviceScv: 1 }) && AT_FULL_LOAD);
    const end = params.serviceScv <= 8 ? 8 : roundUp(params.serviceScv);
    const grid = including(linspace(0, end, coarse ? 9 : 17), params.serviceScv);

    const series = withYardsticks(params.arrivalScv).map(({ scv: arrivalScv, tone }): Series => {
      const at = (serviceScv: number): GeneralParams => ({ ...params, arrivalScv, serviceScv });
      // An isolated exact case, such as D/M/1, lies off the formula's line and would put a kink in it.
      const x = grid.filter((scv) => meanWait(at(scv)) === allenCunneenWait(at(scv)));
      return {
        name: curveName('Arrival', arrivalScv, !isExact(at(end))),
        x,
        y: x.map((scv) => allenCunneenWait(at(scv))),
        tone,
        source: { measure: 'meanWaitingTime', set: tone === 0 ? {} : { arrivalScv }, x: { path: 'serviceScv' } },
      };
    });
    if (params.servers === 1 && params.arrivalScv !== 1) {
      const y = grid.map((serviceScv) => gammaWaitIfKnown({ ...params, serviceScv }));
      series.push({ ...GAMMA, x: grid, y, source: { measure: 'gammaWaitingTime', x: { path: 'serviceScv' } } });
    }
    const here = meanWait(params);
    const highest = Math.max(...series.flatMap(({ y }) => y as number[])) || params.meanService;
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'serviceScv', label: 'Service variability (variance over squared mean)', range: [0, end] },
      y: { ...WAIT_AXIS, range: [0, roundUp(highest)] },
      series,
      marks: [
        { x: params.serviceScv, y: here, current: true, ...(here !== allenCunneenWait(params) && { label: 'exact' }) },
      ],
    };
    return { panels: [panel] };
  },
};
