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

/** Every request starts at once, and all that overlap are spoiled. */
class Smashing extends Queueing {
  private latest?: Job;

  override admit(job: Job, station: Station): void {
    // Any other request in service has already overlapped with the latest one.
    if (this.latest && station.inService.size > 0) job.spoiled = this.latest.spoiled = true;
    this.latest = job;
    super.admit(job, station);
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
  paths: () => ['Requests present'],
  pace: ({ lambda, hold }) => 1.5 * Math.min(hold, 2 / lambda) + 0.5 / lambda,
};
