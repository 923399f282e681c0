import type { ChartPanel, Figure, Series } from '#framework';
import { crowdedAtEnds, including } from '#math/grid';
import { roundUp } from '#math/round';
import { type GeneralParams, loadOf } from '../parameters';
import { gammaWaitIfKnown, hasGammaWait, isExact, meanWait } from '../solver/waits';
import { instability } from '../validation';
import { curveName, GAMMA, uses, WAIT_AXIS, withYardsticks } from './shared';

const END = 1.1;

/** The present curve beside the exact one. On a log axis, the gap between them is the formula's relative error. */
function againstExact(
  params: GeneralParams,
  { x: loadAxis, series: [formula], marks = [], unstable }: ChartPanel,
): ChartPanel {
  const scale = params.servers / params.meanService;
  const at = (rho: number): GeneralParams => (rho === loadOf(params) ? params : { ...params, lambda: rho * scale });
  const x = formula.x as number[];
  const y = x.map((rho) => gammaWaitIfKnown(at(rho)) || null);
  const here = marks.map(({ y: wait }) => wait).filter((wait) => wait > 1e-12 / scale);
  return {
    kind: 'chart',
    x: loadAxis,
    y: {
      ...WAIT_AXIS,
      id: 'formulaAndExact',
      log: true,
      range: [
        Math.min(0.01 / scale, ...here.map((wait) => wait / 10)),
        Math.max(100 / scale, ...here.map((wait) => 2 * wait)),
      ],
    },
    series: [
      { ...formula, name: 'Formula (approximate)', y: formula.y.map((wait) => wait || null) },
      { ...GAMMA, x, y, source: { measure: 'gammaWaitingTime', x: { path: 'lambda', scale } } },
    ],
    marks: marks.filter((mark) => mark.y > 0),
    unstable,
  };
}

export const load: Figure<GeneralParams> = {
  title: 'Waiting time against load, for several variabilities',
  notice:
    'With Poisson arrivals and one server, constant service halves the wait of ' +
    'exponential service, and $c_s^2 = 4$ multiplies it by 2.5, at any load. The more irregular the work, the more spare ' +
    'capacity the same wait needs.',
  uses,
  draw(params, { coarse, progress }) {
    const { meanService, servers } = params;
    const present = loadOf(params);
    const stable = instability(params) === null;
    const grid = crowdedAtEnds(0.001, 1, coarse ? 30 : 100).slice(0, -1);
    const x = stable ? including(grid, present) : grid;
    const scale = servers / meanService;

    const curves = withYardsticks(params.serviceScv);
    // Where no curve is exact, the axis says so once, and the legend stays short.
    const anyExact = curves.some(({ scv }) => isExact({ ...params, serviceScv: scv }));
    const series = curves.map(({ scv: serviceScv, tone }, i): Series => {
      progress(i / curves.length);
      const curve = { ...params, serviceScv };
      return {
        name: curveName('Service', serviceScv, anyExact && !isExact(curve)),
        x,
        y: x.map((rho) => {
          const point = rho === present ? curve : { ...curve, lambda: rho * scale };
          // Only clockwork is stable at a load of 1.
          return rho === present && instability(point) ? null : meanWait(point);
        }),
        tone,
        source: { measure: 'meanWaitingTime', set: tone === 0 ? {} : { serviceScv }, x: { path: 'lambda', scale } },
      };
    });
    const here = stable ? meanWait(params) : 0;
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'load', label: 'Load ρ', range: [0, END] },
      y: {
        ...WAIT_AXIS,
        approximate: !anyExact,
        range: [0, roundUp(Math.max(20 / scale, 1.1 * here))],
      },
      series,
      marks: stable ? [{ x: present, y: here, current: true }] : [],
      unstable: [[1, END]],
    };
    return { panels: isExact(params) || !hasGammaWait(params) ? [panel] : [panel, againstExact(params, panel)] };
  },
};
