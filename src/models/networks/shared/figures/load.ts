import { brief, type ChartPanel, type Drawing, joinNotes, Refusal, requireStable, type Series } from '#framework';
import { including, linspace, sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import { roundUp } from '#math/round';
import { mixOf, runningClasses, unitRateOf } from '../parameters/classes';
import { hasQueue, type Matrix, type NetworkParams, namesOf } from '../parameters/network';
import { positive } from '../parameters/reach';
import { approachTo, type NetworkSolution, unsolvable } from '../solver';
import { isCheap, networkOf } from '../solver/closed';
import { offeredLoads, saturatingTraffic, unavoidableLoads } from '../solver/loads';
import { visitsOf } from '../solver/traffic';
import { deadlock } from '../validation/deadlock';
import { overload } from '../validation/instability';
import { byMethod, type NetworkFigure, RESPONSE_TIME, THROUGHPUT, UTILIZATION } from './figure';
import { solveEach } from './points';

const MAX_STATIONS_DRAWN = 6;
/** The response axis reaches the slowest class's time at this share of the capacity. */
const SHARE_IN_VIEW = 0.9;
const SIMULATED_POINTS = 9;

/** The traffic factors at which the curves are solved, up to `reach`. `loaded` is the network at a factor of 1. */
function factorsUpTo(loaded: NetworkParams, visits: Matrix, reach: number, { coarse }: Drawing): number[] {
  const scaled = (shares: number[]): number[] => including(shares, SHARE_IN_VIEW).map((share) => share * reach);
  if (approachTo(loaded) === 'chain') return scaled(linspace(0.02, 1, coarse ? 6 : 25));
  const network = networkOf(loaded, visits);
  const cheap = loaded.method === 'approximate' ? 30 : ([100, 30].find((count) => isCheap(network, 4 * count)) ?? 10);
  // Squaring crowds the points at the limit, where the curves bend.
  return scaled(linspace(0.999, 0.03, coarse ? Math.ceil(0.3 * cheap) : cheap).map((gap) => 1 - gap * gap));
}

/** How far the traffic factor can go, and how far the curves do. Past saturation, finite rooms only lose more jobs. */
function extentOf(loaded: NetworkParams, visits: Matrix, traffic: number): { limit: number; reach: number } {
  const saturating = saturatingTraffic(loaded, visits);
  const limit = approachTo(loaded) === 'chain' ? 1 / Math.max(...unavoidableLoads(loaded)) : saturating;
  const allFinite = loaded.stations.every((station) => station.capacity !== undefined || !hasQueue(station));
  if (!Number.isFinite(saturating)) return { limit, reach: Math.max(2, traffic) };
  return { limit, reach: Math.min(limit, allFinite ? Math.max(2 * saturating, traffic) : saturating) };
}

export const load: NetworkFigure = {
  title: 'Response time and utilization against the arrival rate',
  notice:
    'With unlimited rooms, a server’s utilization rises in a straight line, and the first to reach 1 sets the capacity ' +
    'of the whole network. Response times rise slowly at first, and without bound as that capacity nears. With a limit on every room, jobs are lost instead.',
  draw(params, drawing) {
    const { traffic = 1 } = params;
    const unit = sum(params.classes.map(unitRateOf));
    if (unit === 0) throw new Refusal('invalid', 'No jobs arrive. Give some class an arrival rate above 0.');
    const loaded = { ...params, traffic: 1 };
    requireStable(deadlock(loaded));
    const visits = visitsOf(params);
    const { limit, reach } = extentOf(loaded, visits, traffic);
    const end = roundUp(unit * Math.max(1.04 * reach, traffic));
    const grid = factorsUpTo(loaded, visits, reach, drawing);
    const tried = traffic > 0 && !overload(params) ? including(grid, traffic) : grid;
    const { solutions, fault } = solveEach(
      tried.map((factor) => ({ ...params, traffic: factor })),
      visits,
      drawing,
    );
    const factors = fault ? linspace(0.1 * reach, 0.9 * reach, SIMULATED_POINTS) : tried;
    const now = solutions[tried.indexOf(traffic)];

    type Value = (at: NetworkSolution) => number | null;
    const curve = (name: string, tone: number, measure: string, entry: number[], value: Value): Series => ({
      name,
      tone,
      x: factors.map((factor) => factor * unit),
      y: factors.map((_, n) => (fault || !solutions[n] ? null : value(solutions[n]))),
      source: { measure, ...(entry.length > 0 && { entry }), x: { path: 'traffic', scale: 1 / unit } },
      ...(fault && { simulatedOnly: true }),
    });
    const panel = (y: ChartPanel['y'], series: Series[], marked: Value): ChartPanel => {
      const present = now ? marked(now) : null;
      return {
        kind: 'chart',
        x: { id: 'arrivalRate', label: 'Total arrival rate λ', dimension: 'rate', range: [0, end] },
        y: byMethod(y, loaded),
        series,
        unstable: limit * unit < end ? [[limit * unit, end]] : [],
        marks: present === null ? [] : [{ x: traffic * unit, y: present, current: true }],
      };
    };

    const names = namesOf(params);
    const K = params.classes.length;
    const running = runningClasses(loaded);
    const closed = positive(mixOf(params));
    const timeOf =
      (k: number): Value =>
      (at) =>
        at.classResponseTime()[k];
    const byClass =
      running.length > 1 ? running.map((k) => curve(names.classes[k], k, 'classResponseTime', [k], timeOf(k))) : [];
    // A mean over open and closed classes together would mostly follow their changing proportions.
    const mainTime: Value =
      closed.length > 0 ? timeOf(running.find((k) => !closed.includes(k)) ?? 0) : (at) => at.meanResponseTime();
    const overall =
      closed.length > 0 ? [] : [curve('All classes', byClass.length > 0 ? K : 0, 'meanResponseTime', [], mainTime)];
    const inView = [...byClass, ...overall].flatMap(({ y }) =>
      y.filter((_, n) => limit > reach || factors[n] <= SHARE_IN_VIEW * reach),
    );
    const highest = Math.max(...inView.map((time) => time ?? 0), 1.1 * ((now && mainTime(now)) ?? 0));
    const times = panel(
      { ...RESPONSE_TIME, ...(!fault && { range: [0, roundUp(highest || 1)] }) },
      [...byClass, ...overall],
      mainTime,
    );

    const loads = offeredLoads(loaded, visits);
    const busiest = indicesWhere(params.stations, (station, i) => hasQueue(station) && loads[i] > 0).sort(
      (i, j) => loads[j] - loads[i],
    );
    const limited = approachTo(loaded) === 'chain';
    const [first] = busiest;
    const saturation =
      first === undefined ? '' : `${names.stations[first]} at an arrival rate of ${brief(unit / loads[first])}`;
    const finding = limited
      ? saturation && `If no job were lost or blocked, the arrivals would fill ${saturation}.`
      : saturation
        ? `The arrivals alone fill ${saturation}.`
        : 'No arriving job ever queues, so the network takes any rate.';
    if (closed.length > 0) {
      const cycles = closed.map((k) => curve(names.classes[k], k, 'throughput', [k], (at) => at.throughput()[k]));
      const most = roundUp(1.03 * Math.max(...cycles.flatMap(({ y }) => y.map((X) => X ?? 0))) || 1);
      const y: ChartPanel['y'] = { ...THROUGHPUT, label: 'Closed throughput X', ...(!fault && { range: [0, most] }) };
      return { panels: [times, panel(y, cycles, (at) => at.throughput()[closed[0]])], ...joinNotes(fault ?? finding) };
    }

    const drawn = busiest.slice(0, MAX_STATIONS_DRAWN);
    // Without product form, the utilization law still holds.
    const byLaw = Boolean(fault) && !limited && !params.stations.some(({ speeds }) => speeds);
    const shares = drawn.map((i, rank): Series => {
      const series = curve(
        names.stations[i],
        K + 1 + rank,
        'stationUtilization',
        [i],
        (at) => at.stationUtilization()[i],
      );
      return byLaw ? { ...series, simulatedOnly: false, y: factors.map((factor) => factor * loads[i]) } : series;
    });
    if (limited) shares.push(curve('Share lost', K, 'lossProbability', [], (at) => at.lossProbability()));
    const label = limited ? 'Utilization, and share lost' : UTILIZATION.label;
    const marked: Value = (at) => (limited ? at.lossProbability() : at.stationUtilization()[first]);
    return {
      panels: shares.length > 0 ? [times, panel({ ...UTILIZATION, label, range: [0, 1.04] }, shares, marked)] : [times],
      ...joinNotes(
        unsolvable(loaded) ?? fault ?? finding,
        busiest.length > drawn.length && `The ${drawn.length} busiest stations are drawn.`,
      ),
    };
  },
};
