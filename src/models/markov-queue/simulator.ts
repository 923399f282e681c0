import { countOf } from '../../framework';
import { overcrowded } from '../../framework/overload';
import type { Simulator } from '../../simulation/simulator';
import { StationRun } from '../../simulation/station/run';
import { type Station, type StationSnapshot, type StationTotals, stationMeans } from '../../simulation/station/station';
import type { QueueParams } from './parameters';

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
  };
}

export const simulator: Simulator<QueueParams, StationTotals, StationSnapshot> = {
  start: (params, random) => new StationRun(stationOf, params, random, overcrowded),
  estimate(totals, params) {
    const { time, arrivals } = totals;
    return {
      ...stationMeans(totals, countOf(params.servers)),
      waitProbability: totals.delayed / arrivals,
      blockingProbability: totals.blocked / arrivals,
      abandonProbability: totals.abandoned / arrivals,
      throughput: totals.served / time,
      waitingTimeTail: totals.lateWaits / totals.waits,
      stateProbabilities: Array.from(totals.stateTimes, (spent) => spent / time),
    };
  },
  paths: () => ['Number in the system'],
  pace: ({ lambda, mu, sources }) => 2.5 / (sources === 'inf' ? lambda : sources / (1 / lambda + 1 / mu)),
};
