import {
  type Axis,
  brief,
  type ChartPanel,
  type Curve,
  heightAt,
  highestOf,
  joinNotes,
  operatingPoint,
  Refusal,
  rangeUpTo,
  requireStable,
  type Series,
} from '#framework';
import { including, linspace, sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import { roundUp } from '#math/round';
import { mixOf, runningClasses, unitRateOf } from '../parameters/classes';
import { hasQueue, type Matrix, type NetworkParams, namesOf } from '../parameters/network';
import { positive } from '../parameters/reach';
import { approachTo, unsolvable } from '../solver';
import { isCheap, networkOf } from '../solver/closed';
import { offeredLoads, saturatingTraffic, unavoidableLoads } from '../solver/loads';
import { visitsOf } from '../solver/traffic';
import { deadlock } from '../validation/deadlock';
import { overload } from '../validation/instability';
import { byMethod, type NetworkFigure, THROUGHPUT, timeAxis, utilizationAxis } from './figure';
import { plotterOf, simulatedBecause } from './points';

const MAX_STATIONS_DRAWN = 6;
/** The response time axis ends at the slowest class's time at this fraction of the saturating load. */
const FRACTION_IN_VIEW = 0.9;
const SIMULATED_POINTS = 9;

/** The traffic factors at which the curves are solved, up to `reach`. `loaded` is the network at a factor of 1. */
function factorsUpTo(loaded: NetworkParams, visits: Matrix, reach: number, coarse: boolean): number[] {
  const scaled = (fractions: number[]): number[] =>
    including(fractions, FRACTION_IN_VIEW).map((fraction) => fraction * reach);
  if (approachTo(loaded) === 'chain') return scaled(linspace(0.02, 1, coarse ? 6 : 25));
  const network = networkOf(loaded, visits);
  const cheap = loaded.method === 'approximate' ? 30 : ([100, 30].find((count) => isCheap(network, 4 * count)) ?? 10);
  // Squaring crowds the points at the limit, where the curves bend.
  return scaled(linspace(0.999, 0.03, coarse ? Math.ceil(0.3 * cheap) : cheap).map((root) => 1 - root * root));
}

/** The stability limit of the traffic factor, and the last factor drawn. Finite buffers stay stable past saturation. */
function extentOf(loaded: NetworkParams, visits: Matrix, traffic: number): { limit: number; reach: number } {
  const saturating = saturatingTraffic(loaded, visits);
  const limit = approachTo(loaded) === 'chain' ? 1 / Math.max(...unavoidableLoads(loaded)) : saturating;
  const allFinite = loaded.stations.every((station) => station.capacity !== undefined || !hasQueue(station));
  if (!Number.isFinite(saturating)) return { limit, reach: Math.max(2, traffic) };
  return { limit, reach: Math.min(limit, allFinite ? Math.max(2 * saturating, traffic) : saturating) };
}

/** `station` is the one that saturates first, if any station has a queue. */
function saturationNote(station: string | undefined, rate: number, limited: boolean): string | false {
  if (station === undefined)
    return !limited && 'No arriving job ever queues, so the network is stable at any arrival rate.';
  const saturation = `${station} at an arrival rate of ${brief(rate)}`;
  return limited
    ? `If no job were lost or blocked, the arrivals would saturate ${saturation}.`
    : `The external arrivals alone saturate ${saturation}.`;
}

type Stated = Omit<Curve, 'against' | 'x'>;

export const load: NetworkFigure = {
  title: 'Mean time in system and utilization against the arrival rate',
  notice:
    'With unlimited capacities and constant service rates, each utilization rises in a straight line, and the ' +
    'first to reach 1 limits the whole network. The mean time in system rises slowly at first, and without bound ' +
    'near that limit. If every capacity is finite, jobs are lost instead.',
  draw(params, drawing) {
    const { traffic = 1 } = params;
    const unit = sum(params.classes.map(unitRateOf));
    if (unit === 0) throw new Refusal('invalid', 'No jobs arrive. Give some class an arrival rate above 0.');
    const loaded = { ...params, traffic: 1 };
    requireStable(deadlock(loaded));
    const visits = visitsOf(params);
    const { limit, reach } = extentOf(loaded, visits, traffic);
    const end = roundUp(unit * Math.max(1.04 * reach, traffic));
    const names = namesOf(params);
    const K = params.classes.length;
    const running = runningClasses(loaded);
    const closed = positive(mixOf(params));
    const limited = approachTo(loaded) === 'chain';
    const loads = offeredLoads(loaded, visits);
    const busiest = indicesWhere(params.stations, (station, i) => hasQueue(station) && loads[i] > 0).sort(
      (i, j) => loads[j] - loads[i],
    );
    const drawn = closed.length > 0 ? [] : busiest.slice(0, MAX_STATIONS_DRAWN);

    const ofClass = (measure: string, k: number): Stated => ({ name: names.classes[k], measure, entry: [k], tone: k });
    const timeCurves = running.length > 1 ? running.map((k) => ofClass('classResponseTime', k)) : [];
    // A mean over open and closed classes together would mostly follow their changing proportions.
    if (closed.length === 0)
      timeCurves.push({ name: 'All classes', measure: 'meanResponseTime', tone: running.length > 1 ? K : 0 });
    const otherCurves: Stated[] = [
      ...closed.map((k) => ofClass('throughput', k)),
      ...drawn.map((i, rank) => ({
        name: names.stations[i],
        measure: 'stationUtilization',
        entry: [i],
        tone: K + 1 + rank,
      })),
      ...(limited && closed.length === 0 ? [{ name: 'Loss probability', measure: 'lossProbability', tone: K }] : []),
    ];
    const present = traffic * unit;
    const grid = factorsUpTo(loaded, visits, reach, drawing.coarse);
    const factors = traffic > 0 && !overload(params) ? including(grid, traffic) : grid;
    const series = plotterOf(drawing, visits).curves(
      {
        against: { path: 'traffic', scale: 1 / unit },
        // The heaviest load is solved first, since it is the likeliest to be refused as too large.
        x: factors.map((factor) => factor * unit).reverse(),
        simulatedAt: linspace(0.1 * reach * unit, 0.9 * reach * unit, SIMULATED_POINTS),
      },
      [...timeCurves, ...otherCurves],
    );
    const [times, others] = [series.slice(0, timeCurves.length), series.slice(timeCurves.length)];
    const fault = simulatedBecause(series[0]);

    const panel = (y: Axis, curves: Series[], marked: Series | undefined): ChartPanel => ({
      kind: 'chart',
      x: { id: 'arrivalRate', label: 'Total arrival rate λ', dimension: 'rate', range: [0, end] },
      y: byMethod(y, loaded),
      series: curves,
      unstable: limit * unit < end ? [[limit * unit, end]] : [],
      marks: operatingPoint(present, heightAt(marked, present)),
    });
    const main = closed.length > 0 ? times[running.findIndex((k) => !closed.includes(k))] : times.at(-1);
    const inView = times.flatMap(({ y }) =>
      y.filter((_, n) => limit > reach || factors[n] <= FRACTION_IN_VIEW * reach),
    );
    const range = rangeUpTo(Math.max(...inView.map((time) => time ?? 0)) || 1, heightAt(main, present));
    const delay = panel({ ...timeAxis(params), ...(!fault && { range }) }, times, main);
    const finding = saturationNote(names.stations[busiest[0]], unit / loads[busiest[0]], limited);
    if (closed.length > 0) {
      const y: Axis = {
        ...THROUGHPUT,
        label: 'Closed-class throughput X',
        ...(!fault && { range: rangeUpTo(1.03 * highestOf(...others) || 1) }),
      };
      return { panels: [delay, panel(y, others, others[0])], ...joinNotes(fault ?? finding) };
    }
    const label = limited ? 'Utilization, loss probability' : utilizationAxis(params).label;
    const busy = panel({ ...utilizationAxis(params), label, range: [0, 1.04] }, others, others.at(limited ? -1 : 0));
    return {
      panels: others.length > 0 ? [delay, busy] : [delay],
      ...joinNotes(
        unsolvable(loaded) ?? fault ?? finding,
        busiest.length > drawn.length && `The ${drawn.length} busiest stations are drawn.`,
      ),
    };
  },
};
