import { samplerOf } from '#distributions/samplers';
import { quantileOf } from '#simulation/histogram';
import type { Random, Simulator } from '#simulation/simulator';
import type { SharingParams } from '../parameters';
import { SharingRun, type SharingSnapshot, type SharingTotals, type Source } from './run';

/** A run on given gaps and work, such as a user's measurements. */
export function startWith(params: SharingParams, source: Source): SharingRun {
  return new SharingRun(params, source);
}

function randomSource(first: SharingParams, random: Random): Source {
  let params = first;
  let [gap, work] = [samplerOf(first.arrivals, random), samplerOf(first.service, random)];
  return {
    gap: () => gap() / params.lambda,
    work: () => work() * params.meanService,
    retune(next) {
      // A shape that stays keeps its sampler, so that a burst in progress goes on.
      if (JSON.stringify(next.arrivals) !== JSON.stringify(params.arrivals)) gap = samplerOf(next.arrivals, random);
      work = samplerOf(next.service, random);
      params = next;
    },
  };
}

export const simulator: Simulator<SharingParams, SharingTotals, SharingSnapshot> = {
  start: (params, random) => startWith(params, randomSource(params, random)),
  estimate(totals, { quantile, meanService }) {
    const { time, arrived, started, finished } = totals;
    const inUnitsOfWork = quantileOf(totals.responses, quantile);
    return {
      meanResponseTime: totals.responseTime / finished,
      meanWaitingTime: totals.waitingTime / started,
      waitProbability: totals.waited / arrived,
      meanJobs: totals.presentArea / time,
      meanThreadsInUse: totals.servedArea / time,
      load: totals.busyTime / time,
      responseTimeTail: totals.late / finished,
      responseTimeQuantile: inUnitsOfWork === null ? null : inUnitsOfWork * meanService,
      waitingTimeTail: totals.waitedPastDeadline / started,
      numberOverTime: Array.from(totals.timeWith, (span) => span / time),
      numberOnArrival: Array.from(totals.arrivalsFinding, (count) => count / arrived),
    };
  },
  paths: () => ['Requests present', 'Requests waiting'],
  pace: ({ lambda, meanService }) => 2.5 * Math.min(1 / lambda, 4 * meanService),
};
