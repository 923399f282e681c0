import type { Cell, ChartPanel, Picture, TablePanel } from '../../../../framework';
import { sum } from '../../../../math/grid';
import { indicesWhere } from '../../../../math/reachable';
import { roundUp } from '../../../../math/round';
import type { StationSolution } from '../station-solution';
import { hasQueue, type NetworkParams, namesOf } from '../stations';

const SIMULATED_COLUMNS = {
  stationThroughput: 'Throughput',
  stationUtilization: 'Utilization',
  stationJobs: 'Jobs',
  stationResponseTime: 'Time a visit',
};

/** For a network without product form. */
export function simulatedStations(params: NetworkParams, fault: string): Picture {
  const table: TablePanel = {
    kind: 'table',
    columns: ['Station', ...Object.values(SIMULATED_COLUMNS).map((label) => `${label} (simulated)`)],
    rows: namesOf(params).stations.map((name, i): Cell[] => [
      name,
      ...Object.keys(SIMULATED_COLUMNS).map((measure) => ({ simulate: { measure, entry: [i] } })),
    ]),
  };
  return { panels: [table], note: fault };
}

/** Each station's utilization, beside its jobs by class. `qualifier` follows each axis label. */
export function stationBars(params: NetworkParams, solution: StationSolution, qualifier = ''): Picture {
  const names = namesOf(params);
  const bottleneck = solution.bottleneck();
  // Thinking users would dwarf every queue, so delays are drawn only where there is nothing else.
  const drawn = indicesWhere(params.stations, (station) => bottleneck === null || hasQueue(station));
  const x = drawn.map((i) => names.stations[i]);
  const ofDrawn = (values: number[]): number[] => drawn.map((i) => values[i]);
  const meanJobs = solution.meanJobs().map(ofDrawn);
  const jobs: ChartPanel = {
    kind: 'chart',
    x: { label: 'Station' },
    y: { label: `Mean number of jobs${qualifier}`, range: [0, roundUp(Math.max(...meanJobs.flat()) || 1)] },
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
  const loads = ofDrawn(solution.stationUtilization());
  const busy: ChartPanel = {
    kind: 'chart',
    x: { label: 'Station' },
    y: { label: `Utilization${qualifier}`, range: [0, 1] },
    series: [
      {
        name: 'All classes',
        style: 'bars',
        tone: params.classes.length,
        x,
        y: loads,
        source: { measure: 'stationUtilization', x: { indices: drawn } },
      },
    ],
  };
  const share = Math.round((100 * solution.stationJobs()[bottleneck - 1]) / sum(meanJobs.flat()));
  return {
    panels: [busy, jobs],
    note: `The bottleneck is ${names.stations[bottleneck - 1]}. It holds ${share}% of the jobs that are not at a delay.`,
  };
}

export const STATIONS_TEXT = {
  title: 'Where the work is, and where the jobs are',
  notice:
    'Jobs gather far out of proportion to the work: given enough jobs, a server at 90% holds nine times as many as ' +
    'one at 50%. Speed up the bottleneck, and watch the queue move to the next station.',
};
