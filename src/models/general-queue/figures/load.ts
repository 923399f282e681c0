import {
  type Axis,
  type ChartPanel,
  type Figure,
  heightAt,
  highestOf,
  joinNotes,
  operatingPoint,
  rangeUpTo,
  type Series,
} from '#framework';
import type { GeneralParams } from '../parameters';
import { loadOf, queueOf } from '../queue';
import { hasGammaWait, hasMeans, isExact } from '../solver/method';
import {
  alongLoad,
  byMoments,
  curveName,
  GAMMA,
  LARGE_CAPACITY,
  SIMULATED,
  SYSTEM,
  WAIT_AXIS,
  withCompared,
} from './shared';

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

export const load: Figure<GeneralParams> = {
  title: 'Mean time in queue against the load',
  notice:
    'In plain M/G/1, at any utilization, constant service times give half the $W_q$ of exponential ones, and $C_s^2 = 4$ gives ' +
    '2.5 times as much. Unless arrivals are blocked, the higher the SCV, the lower the utilization must be to keep the same time in queue.',
  uses: SYSTEM,
  draw(params, drawing) {
    const queue = queueOf(params);
    const { K, c, service, effective, size, setup, vacation } = queue;
    const { shared, simulatedAt, frame } = alongLoad(queue, drawing.coarse);
    const [present, { scale }, solved] = [loadOf(queue), shared.against, hasMeans(queue)];
    // The curves that the present one is compared with are of times known by their SCV alone.
    const compared = withCompared(service.scv)
      .map(({ scv: serviceScv, tone }) => ({
        serviceScv,
        tone,
        set: tone === 0 && params.service ? {} : { serviceScv, ...byMoments(params) },
        varied: tone === 0 ? queue : queueOf({ ...params, serviceScv, service: undefined }),
      }))
      .filter(({ tone, varied }) => tone === 0 || (hasMeans(varied) && (K <= LARGE_CAPACITY || K === Infinity)))
      .map((curve) => ({ ...curve, exact: isExact(curve.varied) || !hasMeans(curve.varied) }));
    // Where no curve is exact, the axis says so once, and the legend stays short.
    const approximate = !compared.some(({ exact }) => exact);
    const curvesOf = (measure: string) =>
      compared.map(({ serviceScv, tone, set, exact }) => ({
        name: curveName('Service', serviceScv, !approximate && !exact),
        measure,
        set,
        tone,
        ...(!solved && { simulatedAt }),
      }));
    const all = drawing.curves(
      shared,
      ['meanWaitingTime', ...(K < Infinity ? ['blockingProbability'] : [])].flatMap(curvesOf),
    );
    const [series, blocking] = [all.slice(0, compared.length), all.slice(compared.length)];
    const here = heightAt(series[0], present);
    const top =
      K < Infinity
        ? Math.max(highestOf(...series), (Math.max(K - c, 1) * effective.mean) / c)
        : (20 * size.mean * effective.mean) / c + (setup?.mean ?? 0) + (vacation?.mean ?? 0);
    const panel: ChartPanel = {
      kind: 'chart',
      ...frame,
      y: { ...WAIT_AXIS, approximate, ...(solved && { range: rangeUpTo(top, here) }) },
      series,
      marks: operatingPoint(present, here),
    };
    const panels = [panel];
    if (K < Infinity) {
      const y = { id: 'blockingProbability', label: 'Blocking probability', approximate };
      panels.push({ ...panel, y, series: blocking, marks: operatingPoint(present, heightAt(blocking[0], present)) });
    } else if (!isExact(queue) && hasGammaWait(queue))
      panels.push(besideExact(panel, drawing.curves(shared, [GAMMA])[0], scale));
    return { panels, ...joinNotes(!solved && SIMULATED) };
  },
};
