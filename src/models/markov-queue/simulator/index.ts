import { countOf } from '#framework';
import { overcrowded } from '#framework/overload';
import { sum } from '#math/grid';
import { quantileOf } from '#simulation/histogram';
import { MAX_SEED, seededRandom } from '#simulation/random';
import type { Random, Simulator } from '#simulation/simulator';
import { StationRun } from '#simulation/station/run';
import {
  COUNTED_STATES,
  type Station,
  type StationSnapshot,
  type StationTotals,
  stationMeans,
} from '#simulation/station/station';
import type { QueueParams } from '../parameters';
import { Restarts } from './restarts';

type QueueTotals = StationTotals & { restarts: number; presentSum: number };

/** The short runs get one event for so many of the long run's. */
const EVENTS_A_RESTART_EVENT = 8;

function stationOf({ lambda, mu, servers, capacity, sources, abandonment, deadline }: QueueParams): Station {
  return {
    arrivalRate: lambda,
    arrivalScv: 1,
    meanService: 1 / mu,
    serviceScv: 1,
    servers: countOf(servers),
    capacity: countOf(capacity),
    sources: countOf(sources),
    abandonment,
    deadline,
    quantiles: true,
  };
}

/** The long run, with short ones beside it for the transient. */
class QueueRun extends StationRun<QueueParams> {
  private restarts?: Restarts;

  constructor(
    private readonly start: QueueParams,
    random: Random,
  ) {
    super(stationOf, start, random, overcrowded);
  }

  override advance(count: number): void {
    super.advance(count);
    // Seeded by the long run's clock, so that they take none of its random numbers.
    this.restarts ??= new Restarts(
      this.start,
      seededRandom(Math.floor((Math.abs(Math.log(this.time)) % 1) * MAX_SEED)),
    );
    this.restarts.advance(Math.floor(count / EVENTS_A_RESTART_EVENT));
  }

  override totals(): QueueTotals {
    return { ...super.totals(), restarts: this.restarts?.finished ?? 0, presentSum: this.restarts?.presentSum ?? 0 };
  }
}

export const simulator: Simulator<QueueParams, QueueTotals, StationSnapshot> = {
  start: (params, random) => new QueueRun(params, random),
  estimate(totals, { mu, servers, capacity, sources, quantile, jobs }) {
    const { time, arrivals, stateTimes } = totals;
    const states = stateTimes.subarray(0, Math.min(countOf(capacity), countOf(sources)) + 1);
    const counted = jobs < COUNTED_STATES;
    const timeQuantile = (bins: Float64Array): number | null => {
      const inServices = quantileOf(bins, quantile);
      return inServices && inServices / mu;
    };
    return {
      ...stationMeans(totals, countOf(servers)),
      waitProbability: totals.delayed / arrivals,
      blockingProbability: totals.blocked / arrivals,
      abandonProbability: totals.abandoned / arrivals,
      throughput: totals.served / time,
      waitingTimeTail: totals.lateWaits / totals.waits,
      responseTimeTail: totals.lateResponses / (totals.served + totals.abandoned),
      waitingTimeQuantile: timeQuantile(totals.waitBins),
      responseTimeQuantile: timeQuantile(totals.responseBins),
      jobsProbability: counted ? stateTimes[jobs] / time : null,
      jobsTail: counted ? (sum(stateTimes.subarray(jobs + 1)) + totals.crowdedTime) / time : null,
      stateProbabilities: Array.from(states, (spent) => spent / time),
      meanJobsAtTime: totals.presentSum / totals.restarts,
    };
  },
  paths: () => ['Number in the system'],
  pace: ({ lambda, mu, sources }) => 2.5 / (sources === 'inf' ? lambda : sources / (1 / lambda + 1 / mu)),
};
