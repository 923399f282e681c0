import { samplerOf } from '#distributions/samplers';
import { overcrowded } from '#framework/overload';
import { quantileOf } from '#simulation/histogram';
import { seededRandom } from '#simulation/random';
import type { Random, Simulator } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import type { Job } from '#simulation/station/job';
import { StationRun, type StationSetup } from '#simulation/station/run';
import type { StationSnapshot } from '#simulation/station/snapshot';
import { busyFraction, type StationTotals, waitMeasures } from '#simulation/station/totals';
import { COUNTED_NUMBERS, type SharingParams } from '../parameters';

type SharingTotals = StationTotals & { arrivalsFinding: Float64Array };

class SharingRun extends StationRun<SharingParams> {
  /** The number of arrivals that found each number present. */
  private readonly arrivalsFinding = new Float64Array(COUNTED_NUMBERS);

  override totals(): SharingTotals {
    return { ...super.totals(), arrivalsFinding: this.arrivalsFinding.slice() };
  }

  override observe(): number[] {
    return [this.station.jobs, this.station.waiting];
  }

  protected override createJob(id: number): Job {
    if (this.station.jobs < COUNTED_NUMBERS) this.arrivalsFinding[this.station.jobs]++;
    return super.createJob(id);
  }
}

function setupOf(params: SharingParams, rate: number, interarrival: () => number, size: () => number): StationSetup {
  return {
    discipline: DISCIPLINES.ps,
    sharingLimit: params.threads,
    arrivalRate: rate,
    interarrival,
    sizeOnStart: size,
    deadline: params.deadline,
    histogramUnit: params.meanService,
  };
}

/** A run on given interarrival times and sizes, such as a user's measurements. It draws no random number. */
export function startWith(params: SharingParams, times: Record<'interarrival' | 'work', () => number>): SharingRun {
  return new SharingRun(() => setupOf(params, 1, times.interarrival, times.work), params, seededRandom(0), overcrowded);
}

function start(first: SharingParams, random: Random): SharingRun {
  let [arrivals, interarrival] = [first.arrivals, samplerOf(first.arrivals, random)];
  const randomSetup = (params: SharingParams): StationSetup => {
    // An unchanged arrival process keeps its sampler, so that a burst in progress goes on.
    if (JSON.stringify(params.arrivals) !== JSON.stringify(arrivals))
      [arrivals, interarrival] = [params.arrivals, samplerOf(params.arrivals, random)];
    const size = samplerOf(params.service, random);
    return setupOf(params, params.lambda, interarrival, () => params.meanService * size());
  };
  return new SharingRun(randomSetup, first, random, overcrowded);
}

export const simulator: Simulator<SharingParams, SharingTotals, StationSnapshot> = {
  start,
  estimate(totals, { quantile, meanService }) {
    const { time, arrivals, waits, finished } = totals;
    const inServiceTimes = quantileOf(totals.responseBins, quantile);
    return {
      meanResponseTime: totals.responseTime / finished,
      meanWaitingTime: totals.waitingTime / waits,
      waitProbability: totals.delayed / arrivals,
      meanJobs: (totals.serviceArea + totals.waitingArea) / time,
      meanThreadsInUse: totals.serviceArea / time,
      load: busyFraction(totals),
      responseTimeTail: totals.lateResponses / finished,
      responseTimeQuantile: inServiceTimes === null ? null : inServiceTimes * meanService,
      ...waitMeasures(totals),
      waitingTimeTail: totals.lateWaits / waits,
      numberOverTime: Array.from(totals.stateTimes.subarray(0, COUNTED_NUMBERS), (spent) => spent / time),
      numberOnArrival: Array.from(totals.arrivalsFinding, (count) => count / arrivals),
    };
  },
  paths: () => ['Number in system', 'Number in queue'],
  pace: ({ lambda, meanService }) => 2.5 * Math.min(1 / lambda, 4 * meanService),
};
