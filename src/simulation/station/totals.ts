import { sum } from '#math/grid';
import { emptyHistogram } from '../histogram';

/** A run records the time spent with each number present below this, and in one more entry all the rest. */
export const COUNTED_STATES = 512;

export type StationSums = Record<
  | 'arrivals'
  /** Arrivals that could not start at once, and waited. */
  | 'delayed'
  /** The areas under the numbers in service and waiting. */
  | 'serviceArea'
  | 'waitingArea'
  /** Waits that have ended, in service or by abandoning: their number, their sum, and the number past the deadline. */
  | 'waits'
  | 'waitingTime'
  | 'lateWaits'
  /** Those who abandoned within the deadline. */
  | 'earlyAbandons'
  /** Summed over the finished jobs. */
  | 'work'
  | 'responseTime'
  | 'responseSquares'
  /** This and `responseBins` count the jobs that abandon too. */
  | 'lateResponses',
  number
> &
  Record<'stateTimes' | 'waitBins' | 'responseBins', Float64Array>;

/** The ways in which a job leaves. A blocked job found the station full, and one that balked chose not to join. */
export type Exit = 'finished' | 'blocked' | 'balked' | 'abandoned' | 'spoiled';

export type StationTotals = StationSums & Record<Exit | 'time', number>;

export function emptySums(withHistograms: boolean): StationSums {
  return {
    arrivals: 0,
    delayed: 0,
    serviceArea: 0,
    waitingArea: 0,
    waits: 0,
    waitingTime: 0,
    lateWaits: 0,
    earlyAbandons: 0,
    work: 0,
    responseTime: 0,
    responseSquares: 0,
    lateResponses: 0,
    stateTimes: new Float64Array(COUNTED_STATES + 1),
    waitBins: withHistograms ? emptyHistogram() : new Float64Array(),
    responseBins: withHistograms ? emptyHistogram() : new Float64Array(),
  };
}

/** The fraction of the time with any job present. */
export function busyFraction({ stateTimes, time }: StationTotals): number {
  return sum(stateTimes.subarray(1)) / time;
}

/** The mean time in queue of the delayed jobs, and the fraction of all arrivals that start service within the deadline. */
export function waitMeasures(totals: StationTotals): Record<'conditionalWait' | 'serviceLevel', number> {
  const { waitingTime, delayed, waits, lateWaits, earlyAbandons, blocked, balked } = totals;
  return {
    conditionalWait: waitingTime / delayed,
    serviceLevel: (waits - lateWaits - earlyAbandons) / (waits + blocked + balked),
  };
}

/** The means of a queue whose jobs each have a server of this speed to themselves. */
export function queueMeans(totals: StationTotals, servers: number, speed: number): Record<string, number | null> {
  const { time, serviceArea, waitingArea, finished, waits, waitingTime, work } = totals;
  return {
    meanWaitingTime: waitingTime / waits,
    // Work counts only once it is done, so the response time of a system that is still filling is seen to drift.
    meanResponseTime: finished === 0 ? null : (waitingTime + work / speed) / waits,
    meanJobs: (serviceArea + waitingArea) / time,
    meanQueue: waitingArea / time,
    utilization: servers === Infinity ? null : serviceArea / time / servers,
  };
}
