import { countOf } from '#framework';
import { overcrowded } from '#framework/overload';
import { sum } from '#math/grid';
import { quantileOf } from '#simulation/histogram';
import { inBlocks } from '#simulation/in-blocks';
import { MAX_SEED, seededRandom } from '#simulation/random';
import type { Random, Simulator } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { StationRun, type StationSetup } from '#simulation/station/run';
import type { StationSnapshot } from '#simulation/station/snapshot';
import { COUNTED_STATES, queueMeans, type StationTotals, waitMeasures } from '#simulation/station/totals';
import type { QueueParams } from '../parameters';
import { type Queue, queueOf } from '../queue';
import { Replications } from './replications';

type QueueTotals = StationTotals & { replications: number; presentSum: number };

/** The replications get one event for this many events of the long run. */
const EVENTS_PER_REPLICATION_EVENT = 8;

function setupOf(params: QueueParams, random: Random): StationSetup {
  const { lambda, mu, servers, capacity, sources, spares, abandonment, joining, speeds, deadline } = params;
  const exponential = (): number => random.exponential();
  return {
    discipline: DISCIPLINES.fcfs,
    servers: countOf(servers),
    capacity: countOf(capacity),
    speed: mu,
    speeds,
    arrivalRate: lambda,
    sources: countOf(sources),
    spareSources: spares,
    joining,
    interarrival: inBlocks(exponential),
    sizeOnStart: inBlocks(exponential),
    abandonment,
    deadline,
    histogramUnit: 1 / mu,
  };
}

/** The long run, with short replications beside it for the transient mean. */
class QueueRun extends StationRun<QueueParams> {
  private replications?: Replications;

  override advance(count: number): void {
    super.advance(count);
    // They are seeded by the long run's clock, so that they take none of its random numbers.
    this.replications ??= new Replications(
      this.params,
      seededRandom(Math.floor((Math.abs(Math.log(this.time)) % 1) * MAX_SEED)),
    );
    this.replications.advance(Math.floor(count / EVENTS_PER_REPLICATION_EVENT));
  }

  override totals(): QueueTotals {
    const { finished = 0, presentSum = 0 } = this.replications ?? {};
    return { ...super.totals(), replications: finished, presentSum };
  }
}

/** With n of the machines broken, min(n, Y) spares stand in for them. */
function machineMeasures(totals: StationTotals, { N, Y }: Queue): Record<string, number | null> {
  const { time, stateTimes, serviceArea, waitingArea } = totals;
  if (N === Infinity || Y >= COUNTED_STATES)
    return { availability: null, meanWorking: null, allWorkingProbability: null };
  const standingIn = sum(stateTimes.map((spent, n) => spent * Math.min(n, Y)));
  const meanWorking = N - (serviceArea + waitingArea - standingIn) / time;
  return {
    availability: meanWorking / N,
    meanWorking,
    allWorkingProbability: sum(stateTimes.subarray(0, Y + 1)) / time,
  };
}

export const simulator: Simulator<QueueParams, QueueTotals, StationSnapshot> = {
  start: (params, random) => new QueueRun(setupOf, params, random, overcrowded),
  estimate(totals, params) {
    const { mu, speeds, quantile, jobs } = params;
    const queue = queueOf(params);
    const { time, arrivals, stateTimes } = totals;
    const states = stateTimes.subarray(0, Math.min(queue.top, COUNTED_STATES - 1) + 1);
    const counted = jobs < COUNTED_STATES;
    const timeQuantile = (bins: Float64Array): number | null => {
      const inServices = quantileOf(bins, quantile);
      return inServices && inServices / mu;
    };
    return {
      ...queueMeans(totals, queue.c, mu),
      // At a load-dependent rate, a job's size does not give its service time.
      ...(speeds && { meanResponseTime: (totals.waitingTime + totals.serviceArea) / totals.waits }),
      ...waitMeasures(totals),
      lossRate: (totals.blocked + totals.balked + totals.abandoned) / time,
      ...machineMeasures(totals, queue),
      emptyProbability: stateTimes[0] / time,
      waitProbability: totals.delayed / arrivals,
      blockingProbability: totals.blocked / arrivals,
      balkProbability: totals.balked / arrivals,
      abandonProbability: totals.abandoned / arrivals,
      throughput: totals.finished / time,
      waitingTimeTail: totals.lateWaits / totals.waits,
      responseTimeTail: totals.lateResponses / (totals.finished + totals.abandoned),
      waitingTimeQuantile: timeQuantile(totals.waitBins),
      responseTimeQuantile: timeQuantile(totals.responseBins),
      jobsProbability: counted ? stateTimes[jobs] / time : null,
      jobsTail: counted ? sum(stateTimes.subarray(jobs + 1)) / time : null,
      stateProbabilities: Array.from(states, (spent) => spent / time),
      meanJobsAtTime: totals.presentSum / totals.replications,
    };
  },
  paths: () => ['Number in system'],
  pace: ({ lambda, mu, sources }) => 2.5 / (sources === 'inf' ? lambda : sources / (1 / lambda + 1 / mu)),
};
