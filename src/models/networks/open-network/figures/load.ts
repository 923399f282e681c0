import { brief, type ChartPanel, type Figure, Refusal, type Series } from '../../../../framework';
import { including, linspace, sum } from '../../../../math/grid';
import { roundUp } from '../../../../math/round';
import { hasQueue, namesOf } from '../../shared/stations';
import type { OpenParams } from '../parameters';
import { instability, type OpenSolution, openFault, solve, trafficLimit, unitArrivalRate, unitFlows } from '../solver';

const MOST_STATIONS_DRAWN = 6;
/** The response axis reaches the slowest class's time at this share of the capacity. */
const SHARE_IN_VIEW = 0.9;

export const load: Figure<OpenParams> = {
  title: 'Response time and utilization against the arrival rate',
  notice:
    'Every utilization rises in a straight line, and the first to reach 1 sets the capacity of the whole network. ' +
    'Response times stay nearly flat for most of the way there, and then climb without bound.',
  uses: ['traffic', 'stations', 'classes'],
  draw(params, { coarse }) {
    const unit = unitArrivalRate(params);
    if (unit === 0) throw new Refusal('invalid', 'No jobs arrive. Give some class an arrival rate above 0.');
    const flows = unitFlows(params);
    const at = (traffic: number): OpenSolution => solve({ ...params, traffic }, () => flows);
    const limit = trafficLimit(params, flows);
    const bounded = Number.isFinite(limit);
    const end = roundUp(unit * Math.max(1.04 * (bounded ? limit : 2), params.traffic));
    const reach = bounded ? limit : end / unit;
    const fault = openFault(params, flows);
    const running = params.traffic > 0 && !instability(params);

    // Squaring crowds the points at the limit, where the curves bend.
    const shares = fault ? linspace(0.1, 0.9, 9) : linspace(0.999, 0.03, coarse ? 30 : 100).map((gap) => 1 - gap * gap);
    const grid = shares.map((share) => share * reach);
    const factors = running && !fault ? including(grid, params.traffic) : grid;
    const solutions = factors.map(at);
    const curve = (name: string, measure: string, entry: number[], y: (at: OpenSolution) => number | null): Series => ({
      name,
      x: factors.map((factor) => factor * unit),
      y: solutions.map(y),
      source: { measure, ...(entry.length > 0 && { entry }), x: { path: 'traffic', scale: 1 / unit } },
    });
    const response = (
      name: string,
      measure: string,
      entry: number[],
      y: (at: OpenSolution) => number | null,
    ): Series =>
      fault ? { ...curve(name, measure, entry, () => null), simulatedOnly: true } : curve(name, measure, entry, y);

    const names = namesOf(params);
    const arriving = params.classes.flatMap(({ arrivals }, k) => (sum(arrivals) > 0 ? [k] : []));
    const byClass = (arriving.length > 1 ? arriving : []).map((k) => ({
      ...response(names.classes[k], 'classResponseTime', [k], (solution) => solution.classResponseTime()[k]),
      tone: k,
    }));
    const overall = response('All classes', 'meanResponseTime', [], (solution) => solution.meanResponseTime());
    const slowest = (factor: number): number =>
      Math.max(
        ...at(factor)
          .classResponseTime()
          .map((time) => time ?? 0),
      );
    const now = running ? at(params.traffic) : null;
    const nowTime = fault ? null : (now?.meanResponseTime() ?? null);
    const shared = {
      kind: 'chart',
      x: { label: 'Total arrival rate λ', range: [0, end] },
      unstable: bounded ? [[limit * unit, end]] : [],
    } satisfies Partial<ChartPanel>;
    const rate = params.traffic * unit;

    const times: ChartPanel = {
      ...shared,
      y: {
        label: 'Mean response time R',
        ...(!fault && { range: [0, roundUp(Math.max(slowest(SHARE_IN_VIEW * reach), 1.1 * (nowTime ?? 0)) || 1)] }),
      },
      series: [...byClass, { ...overall, tone: byClass.length > 0 ? params.classes.length : 0 }],
      marks: nowTime === null ? [] : [{ x: rate, y: nowTime, current: true }],
    };
    if (!bounded) return { panels: [times], note: fault ?? 'No job ever queues, so the network takes any rate.' };

    const loads = at(1).offeredLoad();
    const busiest = params.stations
      .flatMap((station, i) => (hasQueue(station) && loads[i] > 0 ? [i] : []))
      .sort((i, j) => loads[j] - loads[i]);
    const drawn = busiest.slice(0, MOST_STATIONS_DRAWN);
    const utilizations: ChartPanel = {
      ...shared,
      y: { label: 'Utilization U', range: [0, 1.04] },
      series: drawn.map((i, rank) => ({
        ...curve(names.stations[i], 'stationUtilization', [i], (solution) => solution.stationUtilization()[i]),
        tone: params.classes.length + 1 + rank,
      })),
      marks: now ? [{ x: rate, y: now.stationUtilization()[drawn[0]], current: true }] : [],
    };
    const omitted = busiest.length > drawn.length ? ` The ${drawn.length} busiest stations are drawn.` : '';
    const finding = `${names.stations[drawn[0]]} saturates first, at an arrival rate of ${brief(limit * unit)}.`;
    return { panels: [times, utilizations], note: `${fault ?? finding}${omitted}` };
  },
};
