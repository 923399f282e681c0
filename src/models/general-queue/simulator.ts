import { samplerOf } from '#distributions/samplers';
import { overcrowded } from '#framework/overload';
import { inBlocks } from '#simulation/in-blocks';
import type { Random, Simulator } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { StationRun, type StationSetup } from '#simulation/station/run';
import type { StationSnapshot } from '#simulation/station/snapshot';
import { queueMeans, type StationTotals } from '#simulation/station/totals';
import type { GeneralParams } from './parameters';

function setupOf(params: GeneralParams, random: Random): StationSetup {
  const { lambda, meanService, arrivalScv, serviceScv, servers } = params;
  return {
    discipline: DISCIPLINES.fcfs,
    servers,
    speed: 1 / meanService,
    arrivalRate: lambda,
    interarrival: inBlocks(samplerOf({ kind: 'gamma', scv: arrivalScv }, random)),
    sizeOnStart: inBlocks(samplerOf({ kind: 'gamma', scv: serviceScv }, random)),
    deterministic: arrivalScv + serviceScv === 0,
  };
}

export const simulator: Simulator<GeneralParams, StationTotals, StationSnapshot> = {
  start: (params, random) => new StationRun(setupOf, params, random, overcrowded),
  estimate(totals, { servers, meanService }) {
    const means = queueMeans(totals, servers, 1 / meanService);
    return { ...means, gammaWaitingTime: means.meanWaitingTime };
  },
  paths: () => ['Number in the system'],
  pace: ({ lambda }) => 2.5 / lambda,
};
