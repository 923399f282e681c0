import { rowTotal } from '../shared/routing';
import { networkSimulator, ratioOf } from '../shared/simulator';
import { type OpenParams, routesOf } from './parameters';

export const simulator = networkSimulator<OpenParams>({
  planOf: (params) => ({ ...params, routes: routesOf(params) }),
  wholePath: 'All jobs',
  estimate({ jobTime }, { time, exits, slotTime, refills }, { stations }) {
    const classTime = jobTime.map(rowTotal);
    const departures = rowTotal([...exits]);
    const withSlots = (sum: (i: number) => number): (number | null)[] =>
      stations.map(({ slots }, i) => (slots === undefined ? null : ratioOf(sum(i), time)));
    return {
      meanResponseTime: ratioOf(rowTotal(classTime), departures),
      totalJobs: ratioOf(rowTotal(classTime), time),
      totalThroughput: ratioOf(departures, time),
      classResponseTime: classTime.map((spent, k) => ratioOf(spent, exits[k])),
      meanSlots: withSlots((i) => slotTime[i]),
      refillRate: withSlots((i) => refills[i]),
      netJobs: withSlots((i) => rowTotal(jobTime.map((row) => row[i])) - slotTime[i]),
    };
  },
});
