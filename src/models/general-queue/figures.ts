import { brief, type ChartPanel, type Figure, requireStable, type Series } from '../../framework';
import { crowdedAtEnds, including, linspace } from '../../math/grid';
import { roundUp } from '../../math/round';
import { type GeneralParams, instability, loadOf } from './parameters';
import { allenCunneenWait, isExact, meanWait } from './solver';

const uses: (keyof GeneralParams)[] = ['lambda', 'meanService', 'arrivalScv', 'serviceScv', 'servers'];

/** Constant, exponential and bursty: what the present variability is compared with. */
const YARDSTICKS = [0, 1, 4];

/** The present value in the accent colour, then the yardsticks, each of which keeps its colour. */
function withYardsticks(present: number): { scv: number; tone: number }[] {
  const others = YARDSTICKS.map((scv, i) => ({ scv, tone: i + 1 })).filter(({ scv }) => scv !== present);
  return [{ scv: present, tone: 0 }, ...others];
}

function curveName(what: string, scv: number, approximate: boolean): string {
  return `${what} variability ${brief(scv, 3)}${approximate ? ' (approximate)' : ''}`;
}

const END = 1.1;

export const load: Figure<GeneralParams> = {
  title: 'Waiting time against load, for several variabilities',
  notice:
    'Variability scales the whole curve. With Poisson arrivals and one server, constant service halves the wait of ' +
    'exponential service, and $c_s^2 = 4$ multiplies it by 2.5. The more irregular the work, the more spare ' +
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
        y: x.map((rho) => meanWait(rho === present ? curve : { ...curve, lambda: rho * scale })),
        tone,
        source: { measure: 'meanWaitingTime', set: tone === 0 ? {} : { serviceScv }, x: { path: 'lambda', scale } },
      };
    });
    const here = stable ? meanWait(params) : 0;
    const panel: ChartPanel = {
      kind: 'chart',
      x: { label: 'Load ρ', range: [0, END] },
      y: {
        label: `Mean waiting time${anyExact ? '' : ' (approximate)'}`,
        range: [0, roundUp(Math.max(20 / scale, 1.1 * here))],
      },
      series,
      marks: stable ? [{ x: present, y: here, current: true }] : [],
      unstable: [[1, END]],
    };
    return { panels: [panel] };
  },
};

export const variability: Figure<GeneralParams> = {
  title: 'Waiting time against the variability of service',
  notice:
    'At a fixed load the wait is a straight line in the variability. The formula counts irregular arrivals and ' +
    'irregular service alike, so the lines are parallel; a simulation shows how nearly that is true.',
  uses,
  draw(params, { coarse }) {
    requireStable(instability(params));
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
    const here = meanWait(params);
    const highest = Math.max(...series.flatMap(({ y }) => y as number[])) || params.meanService;
    const panel: ChartPanel = {
      kind: 'chart',
      x: { label: 'Service variability (variance over squared mean)', range: [0, end] },
      y: { label: 'Mean waiting time', range: [0, roundUp(highest)] },
      series,
      marks: [
        { x: params.serviceScv, y: here, current: true, ...(here !== allenCunneenWait(params) && { label: 'exact' }) },
      ],
    };
    return { panels: [panel] };
  },
};
