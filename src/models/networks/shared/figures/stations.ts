import {
  type Axis,
  type Cell,
  type ChartPanel,
  type Drawing,
  highestOf,
  type Picture,
  Refusal,
  rangeUpTo,
  requireStable,
  type Series,
  type TablePanel,
} from '#framework';
import { sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import { notationOf } from '../notation';
import { hasQueue, type NetworkParams, namesOf } from '../parameters/network';
import { isApproximate, solve } from '../solver';
import { instability } from '../validation/instability';
import { byMethod, type NetworkFigure, utilizationAxis } from './figure';

const SIMULATED_COLUMNS = {
  stationThroughput: 'Throughput',
  stationUtilization: 'Utilization',
  stationJobs: 'Mean number of jobs',
  stationResponseTime: 'Mean time per visit',
};

function simulatedStations(params: NetworkParams, fault: string): Picture {
  const table: TablePanel = {
    kind: 'table',
    columns: ['Station', ...Object.values(SIMULATED_COLUMNS).map((label) => `${label} (simulated)`)],
    dimensions: [null, 'rate', null, null, 'time'],
    rows: namesOf(params).stations.map((name, i): Cell[] => [
      name,
      ...Object.keys(SIMULATED_COLUMNS).map((measure) => ({ simulate: { measure, entry: [i] } })),
    ]),
  };
  return { panels: [table], note: fault };
}

/** Each station's utilization, beside its jobs by class. */
function stationBars(params: NetworkParams, drawing: Drawing<NetworkParams>): Picture {
  const solution = solve(params, drawing);
  const names = namesOf(params);
  const bottleneck = solution.bottleneck();
  // The jobs at a delay station would dwarf every queue, so delay stations are drawn only if there are no others.
  const drawn = indicesWhere(params.stations, (station) => bottleneck === null || hasQueue(station));
  const queued = sum(solution.meanJobs().flatMap((row) => drawn.map((i) => row[i])));
  const [utilization, ...byClass] = drawing
    .using({ solve: () => solution })
    .curves({ against: { indices: drawn }, x: drawn.map((i) => names.stations[i]), style: 'bars' }, [
      { name: 'All classes', measure: 'stationUtilization', tone: params.classes.length },
      ...names.classes.map((name, k) => ({ name, measure: 'meanJobs', entry: [k], tone: k, group: k })),
    ]);
  const panel = (y: Axis, series: Series[]): ChartPanel => ({
    kind: 'chart',
    x: { id: 'station', label: 'Station' },
    y: byMethod(y, params),
    series,
  });
  const notation = notationOf(params);
  const jobs = panel(
    { id: 'meanJobs', label: `${notation.names.jobs} ${notation.jobs}`, range: rangeUpTo(highestOf(...byClass) || 1) },
    byClass,
  );
  if (bottleneck === null) return { panels: [jobs], note: 'No queueing station has any work.' };
  const percent = Math.round((100 * solution.stationJobs()[bottleneck - 1]) / queued);
  return {
    panels: [panel({ ...utilizationAxis(params), range: [0, 1] }, [utilization]), jobs],
    note: `The bottleneck is ${names.stations[bottleneck - 1]}. It holds ${isApproximate(params) ? 'about ' : ''}${percent}% of the jobs at the queueing stations.`,
  };
}

export const stations: NetworkFigure = {
  title: 'Utilization and mean number of jobs at each station',
  notice:
    'Queues grow much faster than utilization: in a Jackson network, a single server at 90% holds nine times as many jobs ' +
    'as one at 50%. Speed up the bottleneck, and see which station takes its place.',
  draw(params, drawing) {
    requireStable(instability(params));
    try {
      return stationBars(params, drawing);
    } catch (error) {
      if (error instanceof Refusal && error.status === 'unsupported') return simulatedStations(params, error.message);
      throw error;
    }
  },
};
