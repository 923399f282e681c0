import { sum } from '#math/grid';
import type { Statistic } from '#simulation/simulator';
import { hasFiniteCapacity } from '../parameters/capacity';
import { givenVisits, isOpen, referenceOf } from '../parameters/classes';
import { jobsWaitForMemory } from '../parameters/memory';
import { hasQueue, isDecomposed, type Matrix, type NetworkParams, serversOf } from '../parameters/network';
import { byStation, per, perVisit, waitingJobs } from '../solver/stations';
import { type NetworkTotals, TIMES } from './recorder';

type Statistics = Record<string, Statistic>;

/** A run's sums, by class and station. */
type Observed = Record<'jobTime' | 'busyTime' | 'visits', Matrix>;

function atStations(
  { stations }: NetworkParams,
  totals: NetworkTotals,
  { jobTime, busyTime, visits }: Observed,
): Statistics {
  const { time, slotTime, refills, blockedTime } = totals;
  const overTime = (matrix: Matrix): Matrix => matrix.map((row) => row.map((area) => (area > 0 ? area / time : 0)));
  const utilization = overTime(busyTime).map((row) =>
    row.map((busy, i) => (hasQueue(stations[i]) ? busy / serversOf(stations[i]) : busy)),
  );
  const [stationUtilization, stationVisits, stationTime] = [utilization, visits, jobTime].map(byStation);
  const [stationThroughput, stationJobs] = [visits, jobTime].map((sums) => byStation(overTime(sums)));
  const stationQueue = waitingJobs(
    stations,
    stationJobs,
    stationUtilization,
    [...blockedTime].map((spent) => spent / time),
  );
  const withSlots = (area: (i: number) => number): Statistic =>
    stations.map(({ slots }, i) => (slots === undefined ? null : per(area(i), time)));
  return {
    bottleneckUtilization: Math.max(0, ...stationUtilization.filter((_, i) => hasQueue(stations[i]))) || null,
    stationUtilization,
    stationThroughput,
    stationJobs,
    stationQueue,
    stationWaitingTime: perVisit(stationQueue, stationThroughput),
    stationResponseTime: stationTime.map((spent, i) => per(spent, stationVisits[i])),
    arrivalRate: overTime(visits),
    utilization,
    meanJobs: overTime(jobTime),
    responseTime: jobTime.map((row, k) => row.map((spent, i) => per(spent, visits[k][i]))),
    meanSlots: withSlots((i) => slotTime[i]),
    refillRate: withSlots((i) => refills[i]),
    netJobs: withSlots((i) => stationTime[i] - slotTime[i]),
  };
}

function ofClasses(
  { stations, classes }: NetworkParams,
  totals: NetworkTotals,
  { jobTime, visits }: Observed,
): Statistics {
  const { time, exits, dropped, memoryWait } = totals;
  const completed = classes.map((jobClass, k) => {
    if (isOpen(jobClass)) return exits[k];
    // A cycle is a departure from the reference station, or as many visits as the class declares.
    const perCycle = givenVisits(jobClass);
    return perCycle ? (per(sum(visits[k]), sum(perCycle)) ?? 0) : visits[k][referenceOf(jobClass)];
  });
  const ended = completed.map((count, k) => count + dropped[k]);
  const whole = jobTime.map((row, k) => sum(row) + memoryWait[k]);
  const responding = jobTime.map(
    (row, k) => sum(row.filter((_, i) => isOpen(classes[k]) || hasQueue(stations[i]))) + memoryWait[k],
  );
  return {
    totalThroughput: per(sum(completed), time),
    meanResponseTime: per(sum(responding), sum(ended)),
    throughput: completed.map((count) => per(count, time)),
    classResponseTime: responding.map((spent, k) => per(spent, ended[k])),
    cycleTime: whole.map((spent, k) => (isOpen(classes[k]) ? null : per(spent, completed[k]))),
    ...(classes.some(isOpen) && { totalJobs: per(sum(whole), time) }),
  };
}

function scvsOf({ stations }: NetworkParams, { moments }: NetworkTotals, kind: number): Statistic {
  return stations.map((_, i) => {
    const [count, total, squares] = moments.subarray(3 * (kind * stations.length + i));
    const scv = (count / total) * (squares / total) - 1;
    // Constant times leave only the rounding of these long sums.
    return total > 0 ? (scv > 1e-8 ? scv : 0) : null;
  });
}

export function estimate(totals: NetworkTotals, params: NetworkParams): Statistics {
  const { time, exits, lost, blockedTime, memoryWait, memoryTime } = totals;
  const M = params.stations.length;
  const [jobTime, busyTime, visits] = [totals.jobTime, totals.busyTime, totals.visits].map((flat) =>
    params.classes.map((_, k) => [...flat.subarray(k * M, (k + 1) * M)]),
  );
  const overTime = (areas: Float64Array): Statistic => [...areas].map((area) => per(area, time));
  return {
    ...atStations(params, totals, { jobTime, busyTime, visits }),
    ...ofClasses(params, totals, { jobTime, busyTime, visits }),
    // Without a limit these are always zero, and would be reported as rare events.
    ...(hasFiniteCapacity(params) && {
      lossProbability: per(sum(lost), sum(lost) + sum(exits)),
      lossRate: overTime(lost),
      blockedJobs: overTime(blockedTime),
    }),
    ...(isDecomposed(params) && {
      stationArrivalScv: scvsOf(params, totals, TIMES.interarrival),
      stationServiceScv: scvsOf(params, totals, TIMES.service),
      stationDepartureScv: scvsOf(params, totals, TIMES.interdeparture),
    }),
    ...(jobsWaitForMemory(params) && {
      awaitingMemory: per(sum(memoryWait), time),
      memoryUsed: per(memoryTime[0], time),
    }),
  };
}
