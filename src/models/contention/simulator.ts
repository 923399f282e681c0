import { overcrowded } from '#framework/overload';
import type { Random, Simulator } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import type { Job } from '#simulation/station/job';
import { Queueing } from '#simulation/station/queueing';
import { FifoQueue } from '#simulation/station/queues';
import { StationRun, type StationSetup } from '#simulation/station/run';
import type { StationSnapshot } from '#simulation/station/snapshot';
import { type Discipline, Station, type StationOptions } from '#simulation/station/station';
import type { StationTotals } from '#simulation/station/totals';
import type { ContentionParams, Method } from './parameters';

/** All requests that overlap are spoiled. With a sharing limit of 1, each overlap comes to `enqueue`. */
class Smashing extends Queueing {
  override readonly shares = true;
  readonly sharingLimit = 1;

  override enqueue(job: Job, station: Station): void {
    // Several requests in service have overlapped already.
    if (station.inService.size === 1) station.inService.jobs()[0].spoiled = true;
    job.spoiled = true;
    station.start(job);
  }
}

const STATIONS: Record<Method, StationOptions & { discipline(): Discipline }> = {
  queueing: { discipline: DISCIPLINES.fcfs },
  splitting: { discipline: DISCIPLINES.ps },
  // A function of its own, so that a change to or from queueing starts a new run.
  blocking: { discipline: () => DISCIPLINES.fcfs(), capacity: 1 },
  smashing: { discipline: () => new Smashing(new FifoQueue()), servers: Infinity },
};

export function stationOf(method: Method): Station {
  return new Station(STATIONS[method].discipline(), STATIONS[method]);
}

const setupOf = ({ method, lambda, hold }: ContentionParams, random: Random): StationSetup => ({
  ...STATIONS[method],
  arrivalRate: lambda,
  interarrival: () => random.exponential(),
  sizeOnArrival: () => hold,
});

export const simulator: Simulator<ContentionParams, StationTotals, StationSnapshot> = {
  start: (params, random) => new StationRun(setupOf, params, random, overcrowded),
  estimate: ({ time, arrivals, finished, blocked, spoiled, work, responseTime }, { hold }) => ({
    throughput: finished / time,
    successProbability: finished / (finished + blocked + spoiled),
    meanResponseTime: responseTime / finished,
    efficiency: work / time,
    offeredLoad: (arrivals * hold) / time,
  }),
  paths: () => ['Number in system'],
  pace: ({ lambda, hold }) => 1.5 * Math.min(hold, 2 / lambda) + 0.5 / lambda,
};
