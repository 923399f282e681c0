import { quantileOf } from '#simulation/histogram';
import type { Simulator } from '#simulation/simulator';
import { busyFraction, queueMeans, waitMeasures } from '#simulation/station/totals';
import type { GeneralParams } from '../parameters';
import { isGamma, isPlain, queueOf } from '../queue';
import { GeneralRun, type GeneralSnapshot, type GeneralTotals } from './run';

export const simulator: Simulator<GeneralParams, GeneralTotals, GeneralSnapshot> = {
  start: (params, random) => new GeneralRun(params, random),
  estimate(totals, params) {
    const queue = queueOf(params);
    const { c, interarrival, service, outages } = queue;
    const { time, arrivals, finished, waits, waitingTime, serviceArea } = totals;
    const means = queueMeans(totals, c, 1 / service.mean);
    const gammaTimes = isPlain(queue) && !outages && isGamma(interarrival) && isGamma(service);
    const quantile = quantileOf(totals.waitBins, params.quantile);
    return {
      ...means,
      ...(outages && {
        meanResponseTime: (waitingTime + serviceArea) / waits,
        effectiveService: serviceArea / finished,
      }),
      conditionalWait: waitMeasures(totals).conditionalWait,
      gammaWaitingTime: gammaTimes ? means.meanWaitingTime : null,
      waitProbability: totals.delayed / arrivals,
      waitingTimeTail: totals.lateWaits / waits,
      waitingTimeQuantile: quantile && quantile * service.mean,
      emptyProbability: totals.stateTimes[0] / time,
      busyPeriod: (busyFraction(totals) * time) / totals.busyPeriods,
      ...(queue.K < Infinity && { blockingProbability: totals.blocked / arrivals }),
      throughput: finished / time,
    };
  },
  paths: () => ['Number in the system'],
  pace: (params) => 2.5 / (params.lambda * queueOf(params).size.mean),
};
