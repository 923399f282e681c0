import {
  type Axis,
  brief,
  type ChartPanel,
  type Figure,
  heightAt,
  highestOf,
  operatingPoint,
  type Params,
  rangeUpTo,
  requireStable,
  type Series,
} from '#framework';
import { crowdedAtEnds, including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import { type GeneralParams, instability, loadOf } from './parameters';
import { allenCunneenWait, hasGammaWait, isExact, meanWait } from './solver/waits';

const uses: (keyof GeneralParams)[] = ['lambda', 'meanService', 'arrivalScv', 'serviceScv', 'servers', 'service'];

/** The SCVs that the present one is compared with: constant, exponential and highly variable times. */
const COMPARED = [0, 1, 4];

/** The present value in the accent colour, then those compared, each of which keeps its colour. */
function withCompared(present: number): { scv: number; tone: number }[] {
  const others = COMPARED.map((scv, i) => ({ scv, tone: i + 1 })).filter(({ scv }) => scv !== present);
  return [{ scv: present, tone: 0 }, ...others];
}

function curveName(what: string, scv: number, approximate: boolean): string {
  return `${what} SCV = ${brief(scv, 3)}${approximate ? ' (approximate)' : ''}`;
}

const WAIT_AXIS: Axis = { id: 'meanWaitingTime', label: 'Mean time in queue', dimension: 'time' };

const GAMMA = { name: 'Exact for gamma times', measure: 'gammaWaitingTime', tone: 4 };

const END = 1.1;

/** The present curve beside the exact one. On a log axis, the distance between them is the formula's relative error. */
function besideExact(
  { x, series: [formula], marks = [], unstable }: ChartPanel,
  exact: Series,
  scale: number,
): ChartPanel {
  const here = marks.map(({ y }) => y).filter((wait) => wait > 1e-12 / scale);
  const range: Axis['range'] = [
    Math.min(0.01 / scale, ...here.map((wait) => wait / 10)),
    Math.max(100 / scale, ...here.map((wait) => 2 * wait)),
  ];
  return {
    kind: 'chart',
    x,
    y: { ...WAIT_AXIS, id: 'formulaAndExact', log: true, range },
    series: [{ ...formula, name: 'Formula (approximate)' }, exact].map((series) => ({
      ...series,
      y: series.y.map((wait) => wait || null),
    })),
    marks: marks.filter(({ y }) => y > 0),
    unstable,
  };
}

const load: Figure<GeneralParams> = {
  title: 'Mean time in queue against utilization, for several SCVs of service',
  notice:
    'In M/G/1, at any utilization, constant service times give half the $W_q$ of exponential ones, and $C_s^2 = 4$ gives ' +
    '2.5 times as much. The higher the SCV, the lower the utilization must be to keep the same time in queue.',
  uses,
  draw(params, drawing) {
    const [present, scale] = [loadOf(params), params.servers / params.meanService];
    const x = including(crowdedAtEnds(0.001, 1, drawing.coarse ? 30 : 100).slice(0, -1), present);
    const overLoad = { against: { path: 'lambda', scale }, x };
    // The curves that the present one is compared with are of times known by their SCV alone.
    const compared = withCompared(params.serviceScv).map(({ scv: serviceScv, tone }) => {
      const service = tone === 0 ? params.service : undefined;
      const set: Params = { serviceScv, ...(params.service && !service && { service: null }) };
      return { serviceScv, tone, set, exact: isExact({ ...params, serviceScv, service }) };
    });
    // Where no curve is exact, the axis says so once, and the legend stays short.
    const anyExact = compared.some(({ exact }) => exact);
    const series = drawing.curves(
      { ...overLoad, measure: 'meanWaitingTime' },
      compared.map(({ serviceScv, tone, set, exact }) => ({
        name: curveName('Service', serviceScv, anyExact && !exact),
        set,
        tone,
      })),
    );
    const here = heightAt(series[0], present);
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'load', label: 'Utilization ρ', range: [0, END] },
      y: { ...WAIT_AXIS, approximate: !anyExact, range: rangeUpTo(20 / scale, here) },
      series,
      marks: operatingPoint(present, here),
      unstable: [[1, END]],
    };
    if (isExact(params) || !hasGammaWait(params)) return { panels: [panel] };
    return { panels: [panel, besideExact(panel, drawing.curves(overLoad, [GAMMA])[0], scale)] };
  },
};

const AT_FULL_LOAD =
  'At a utilization of exactly 1, nobody waits if all times are constant, but any SCV above 0 makes the queue unstable. Lower the arrival rate to see the lines.';

const variability: Figure<GeneralParams> = {
  title: 'Mean time in queue against the SCV of service times',
  notice:
    'At a fixed utilization the formula for $W_q$ is linear in $C_a^2 + C_s^2$, so the lines are straight and parallel. ' +
    'It is exact for M/G/1. In other cases the curve for gamma times, or a simulation, shows how close it comes.',
  uses,
  draw(present, drawing) {
    // Along the lines, service times are known by their SCV alone.
    const { service, ...params } = present;
    const byMoments: Params = service ? { service: null } : {};
    requireStable(instability(params));
    requireStable(instability({ ...params, serviceScv: 1 }) && AT_FULL_LOAD);
    const end = params.serviceScv <= 8 ? 8 : roundUp(params.serviceScv);
    const x = including(linspace(0, end, drawing.coarse ? 9 : 17), params.serviceScv);
    const isOnLine = (at: GeneralParams): boolean => meanWait(at) === allenCunneenWait(at);
    const series = drawing.curves({ measure: 'meanWaitingTime', against: { path: 'serviceScv' }, x }, [
      ...withCompared(params.arrivalScv).map(({ scv: arrivalScv, tone }) => ({
        name: curveName('Interarrival', arrivalScv, !isExact({ ...params, arrivalScv, serviceScv: end })),
        set: { arrivalScv, ...byMoments },
        tone,
        // An isolated exact case, such as D/M/1, lies off the formula's line and would put a kink in it.
        x: x.filter((serviceScv) => isOnLine({ ...params, arrivalScv, serviceScv })),
      })),
      ...(params.servers === 1 && params.arrivalScv !== 1 ? [{ ...GAMMA, ...(service && { set: byMoments }) }] : []),
    ]);
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'serviceScv', label: 'SCV of service times', range: [0, end] },
      y: { ...WAIT_AXIS, range: rangeUpTo(highestOf(...series) || params.meanService) },
      series,
      marks: [
        { x: params.serviceScv, y: meanWait(present), current: true, ...(!isOnLine(present) && { label: 'exact' }) },
      ],
    };
    return { panels: [panel] };
  },
};

export const figures = { load, variability };
