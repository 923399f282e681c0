import { overcrowded } from '#framework/overload';
import type { Simulator } from '#simulation/simulator';
import { StationRun } from '#simulation/station/run';
import { type Station, type StationSnapshot, type StationTotals, stationMeans } from '#simulation/station/station';
import type { GeneralParams } from './parameters';

function stationOf({ lambda, meanService, arrivalScv, serviceScv, servers }: GeneralParams): Station {
  return {
    arrivalRate: lambda,
    arrivalScv,
    meanService,
    serviceScv,
    servers,
    capacity: Infinity,
    sources: Infinity,
    abandonment: 0,
    deadline: 0,
  };
}

export const simulator: Simulator<GeneralParams, StationTotals, StationSnapshot> = {
  start: (params, random) => new StationRun(stationOf, params, random, overcrowded),
  estimate(totals, { servers }) {
    const means = stationMeans(totals, servers);
    return { ...means, gammaWaitingTime: means.meanWaitingTime };
  },
  paths: () => ['Number in the system'],
  pace: ({ lambda }) => 2.5 / lambda,
};
