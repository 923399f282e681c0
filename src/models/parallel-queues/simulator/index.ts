import type { Simulator } from '#simulation/simulator';
import { isStale, type ParallelParams } from '../parameters';
import { ParallelRun, type ParallelSnapshot, type Sums } from './run';

/** With fewer queue-length updates than this, a part of a run has hardly seen the arrivals swing between queues. */
const MIN_UPDATES = 3;

export const simulator: Simulator<ParallelParams, Sums & { time: number }, ParallelSnapshot> = {
  start: (params, random) => new ParallelRun(params, random),
  estimate: ({ time, wasteTime, area, done, delay, moves }, { queues, mu }) => ({
    meanWaitingTime: delay / done - 1 / mu,
    meanQueue: (area - done / mu) / time,
    utilization: done / mu / queues / time,
    meanResponseTime: delay / done,
    wasteProbability: wasteTime / time,
    meanJobs: area / time,
    movesPerCustomer: moves / done,
  }),
  stuck: ({ time }, params) =>
    isStale(params) && time < MIN_UPDATES * params.staleness
      ? 'It has seen too few queue-length updates. Allow more events, or shorten the update interval.'
      : null,
  paths: () => ['Number in queue', 'Idle servers'],
  pace: ({ queues, lambda }) => 1.5 / (lambda * Math.min(queues, 3)),
};
