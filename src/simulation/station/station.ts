/** Servers that take customers from one line in order of arrival. A count may be Infinity. */
export interface Station {
  /** With finitely many sources, the rate of each idle one; `arrivalScv` must then be 1. */
  arrivalRate: number;
  arrivalScv: number;
  meanService: number;
  serviceScv: number;
  servers: number;
  /** Places in all, those in service included. */
  capacity: number;
  sources: number;
  /** The rate at which each waiting customer gives up. */
  abandonment: number;
  /** Waits and response times longer than this are counted. */
  deadline: number;
  /** Delays are kept in histograms, which cost time. It cannot change during a run. */
  quantiles?: boolean;
}

/** A run records the time spent with each number present below this. */
export const COUNTED_STATES = 512;

/** A snapshot names the customers of this many servers, and of as many waiting places. */
export const SHOWN = 24;

export type StationTotals = {
  time: number;
  busyArea: number;
  waitingArea: number;
  arrivals: number;
  blocked: number;
  /** Arrivals that joined the line. */
  delayed: number;
  abandoned: number;
  served: number;
  /** Customers whose wait has ended, in service or by abandoning. */
  waits: number;
  waitSum: number;
  serviceSum: number;
  lateWaits: number;
  lateResponses: number;
  stateTimes: Float64Array;
  /** The time in all the states past those. */
  crowdedTime: number;
  /** Histograms, in mean service times. */
  waitBins: Float64Array;
  responseBins: Float64Array;
};

export type Exit = 'served' | 'blocked' | 'abandoned';

/** Customers are known by their tickets, which are given out in order of admission. */
export interface StationSnapshot {
  busy: number;
  waiting: number;
  serving: { server: number; ticket: number }[];
  line: number[];
  /** By each way out: how many took it, and who did last and when. */
  exits: Record<Exit, { count: number; ticket: number; time: number }>;
}

/** The measures that every station has. */
export function stationMeans(totals: StationTotals, servers: number): Record<string, number | null> {
  const { time, busyArea, waitingArea, served, waits, waitSum, serviceSum } = totals;
  return {
    meanWaitingTime: waitSum / waits,
    meanResponseTime: served === 0 ? null : (waitSum + serviceSum) / waits,
    meanJobs: (busyArea + waitingArea) / time,
    meanQueue: waitingArea / time,
    utilization: servers === Infinity ? null : busyArea / time / servers,
  };
}
