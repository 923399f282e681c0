import { seededRandom } from '../../../../simulation/random';
import type { Simulator, Statistic } from '../../../../simulation/simulator';
import type { StationMeasureId } from '../measures';
import { rowTotal } from '../routing';
import { hasQueue, type Matrix, type NetworkParams, namesOf, serversOf } from '../stations';
import type { NetworkTotals } from './ledger';
import { NetworkRun, type NetworkSnapshot, type Plan, watchedStations } from './run';

/** A run's sums, by class and station. */
export interface Observed {
  jobTime: Matrix;
  visits: Matrix;
}

export function ratioOf(total: number, count: number): number | null {
  return count > 0 ? total / count : null;
}

function observedAtStations({ stations, classes }: NetworkParams, totals: NetworkTotals) {
  const M = stations.length;
  const [jobTime, busyTime, visits] = [totals.jobTime, totals.busyTime, totals.visits].map((flat) =>
    classes.map((_, k) => [...flat.subarray(k * M, (k + 1) * M)]),
  );
  const overTime = (matrix: Matrix): Matrix => matrix.map((row) => row.map((sum) => (sum > 0 ? sum / totals.time : 0)));
  const allClasses = (matrix: Matrix): number[] => stations.map((_, i) => rowTotal(matrix.map((row) => row[i])));
  const utilization = overTime(busyTime).map((row) =>
    row.map((busy, i) => (hasQueue(stations[i]) ? busy / serversOf(stations[i]) : busy)),
  );
  const stationUtilization = allClasses(utilization);
  const stationVisits = allClasses(visits);
  const statistics = {
    bottleneckUtilization: Math.max(0, ...stationUtilization.filter((_, i) => hasQueue(stations[i]))) || null,
    stationUtilization,
    stationThroughput: allClasses(overTime(visits)),
    stationJobs: allClasses(overTime(jobTime)),
    stationResponseTime: allClasses(jobTime).map((time, i) => ratioOf(time, stationVisits[i])),
    arrivalRate: overTime(visits),
    utilization,
    meanJobs: overTime(jobTime),
    responseTime: jobTime.map((row, k) => row.map((time, i) => ratioOf(time, visits[k][i]))),
  } satisfies Record<Exclude<StationMeasureId, 'bottleneck'>, Statistic>;
  return { jobTime, visits, statistics };
}

const PILOT_EVENTS = 400;
const MOVES_A_SECOND = 5;

interface Kind<P> extends Pick<Simulator<P, NetworkTotals>, 'stuck'> {
  planOf(params: P): Plan;
  /** The label of the first sample path. */
  wholePath: string;
  /** The statistics of the network as a whole. */
  estimate(observed: Observed, totals: NetworkTotals, params: P): Record<string, Statistic>;
}

export function networkSimulator<P extends NetworkParams>(kind: Kind<P>): Simulator<P, NetworkTotals, NetworkSnapshot> {
  return {
    start: (params, random) => new NetworkRun(params, kind.planOf, random),
    estimate(totals, params) {
      const { statistics, ...observed } = observedAtStations(params, totals);
      return { ...statistics, ...kind.estimate(observed, totals, params) };
    },
    stuck: kind.stuck,
    paths(params) {
      const names = namesOf(params).stations;
      return [kind.wholePath, ...watchedStations(params).map((i) => names[i])];
    },
    pace(params) {
      // How fast jobs move depends on the whole network, so a short run finds out.
      const pilot = new NetworkRun(params, kind.planOf, seededRandom(1));
      pilot.advance(PILOT_EVENTS);
      return (pilot.time / PILOT_EVENTS) * MOVES_A_SECOND || 1;
    },
  };
}
