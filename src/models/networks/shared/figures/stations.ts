import { type Cell, type ChartPanel, type Picture, Refusal, requireStable, type TablePanel } from '#framework';
import { sum } from '#math/grid';
import { indicesWhere } from '#math/reachable';
import { roundUp } from '#math/round';
import { hasQueue, type NetworkParams, namesOf } from '../parameters/network';
import { type NetworkSolution, solve } from '../solver';
import { instability } from '../validation/instability';
import { byMethod, type NetworkFigure, UTILIZATION } from './figure';

const SIMULATED_COLUMNS = {
  stationThroughput: 'Throughput',
  stationUtilization: 'Utilization',
  stationJobs: 'Jobs',
  stationResponseTime: 'Time a visit',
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
function stationBars(params: NetworkParams, solution: NetworkSolution): Picture {
  const names = namesOf(params);
  const bottleneck = solution.bottleneck();
  // Thinking users would dwarf every queue, so delays are drawn only where there is nothing else.
  const drawn = indicesWhere(params.stations, (station) => bottleneck === null || hasQueue(station));
  const x = drawn.map((i) => names.stations[i]);
  const ofDrawn = (values: number[]): number[] => drawn.map((i) => values[i]);
  const meanJobs = solution.meanJobs().map(ofDrawn);
  const byStation = { kind: 'chart', x: { id: 'station', label: 'Station' } } as const;
  const highest = roundUp(Math.max(...meanJobs.flat()) || 1);
  const jobs: ChartPanel = {
    ...byStation,
    y: byMethod({ id: 'meanJobs', label: 'Mean number of jobs', range: [0, highest] }, params),
    series: meanJobs.map((y, k) => ({
      name: names.classes[k],
      style: 'bars',
      tone: k,
      group: k,
      x,
      y,
      source: { measure: 'meanJobs', entry: [k], x: { indices: drawn } },
    })),
  };
  if (bottleneck === null) return { panels: [jobs], note: 'No station with a queue has any work.' };
  const busy: ChartPanel = {
    ...byStation,
    y: byMethod({ ...UTILIZATION, range: [0, 1] }, params),
    series: [
      {
        name: 'All classes',
        style: 'bars',
        tone: params.classes.length,
        x,
        y: ofDrawn(solution.stationUtilization()),
        source: { measure: 'stationUtilization', x: { indices: drawn } },
      },
    ],
  };
  const share = Math.round((100 * solution.stationJobs()[bottleneck - 1]) / sum(meanJobs.flat()));
  return {
    panels: [busy, jobs],
    note: `The bottleneck is ${names.stations[bottleneck - 1]}. It holds ${share}% of the jobs at stations with a queue.`,
  };
}

export const stations: NetworkFigure = {
  title: 'Where the work is, and where the jobs are',
  notice:
    'Jobs gather out of proportion to the work: fed from outside, a single server at 90% holds nine times as many as ' +
    'one at 50%. Speed up the bottleneck, and see which station takes its place.',
  draw(params, drawing) {
    requireStable(instability(params));
    try {
      return stationBars(params, solve(params, drawing));
    } catch (error) {
      if (error instanceof Refusal && error.status === 'unsupported') return simulatedStations(params, error.message);
      throw error;
    }
  },
};
