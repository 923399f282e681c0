import { brief, Refusal } from '../../../../framework';
import { rowTotal } from '../../shared/routing';
import { networkSimulator, ratioOf } from '../../shared/simulator';
import type { Plan } from '../../shared/simulator/run';
import { hasQueue } from '../../shared/stations';
import { type ClosedParams, mixOf, routesOf } from '../parameters';
import { buriedJobs } from './buried-jobs';

/** More jobs than this would not even make a few cycles each within a run. */
const MOST_SIMULATED_JOBS = 100_000;

function planOf(params: ClosedParams): Plan {
  const populations = mixOf(params);
  const jobs = rowTotal(populations);
  if (jobs > MOST_SIMULATED_JOBS) {
    const message = `Simulation takes at most ${MOST_SIMULATED_JOBS} jobs, and there are ${brief(jobs)}. Lower a population.`;
    throw new Refusal('too-large', message);
  }
  return { ...params, routes: routesOf(params), populations };
}

export const simulator = networkSimulator<ClosedParams>({
  stuck: buriedJobs,
  planOf,
  wholePath: 'All queues',
  estimate({ jobTime, visits }, { time }, { stations, classes }) {
    // A cycle is a departure from the first station, or as many visits as the class declares.
    const cycles = classes.map(({ visits: perCycle }, k) =>
      perCycle ? (ratioOf(rowTotal(visits[k]), rowTotal(perCycle)) ?? 0) : visits[k][0],
    );
    const queued = jobTime.map((row) => rowTotal(row.filter((_, i) => hasQueue(stations[i]))));
    return {
      totalThroughput: ratioOf(rowTotal(cycles), time),
      meanResponseTime: ratioOf(rowTotal(queued), rowTotal(cycles)),
      throughput: cycles.map((count) => ratioOf(count, time)),
      classResponseTime: queued.map((spent, k) => ratioOf(spent, cycles[k])),
      cycleTime: jobTime.map((row, k) => ratioOf(rowTotal(row), cycles[k])),
    };
  },
});
