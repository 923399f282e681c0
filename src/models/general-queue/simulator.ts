import { samplerOf } from '#distributions/samplers';
import { overcrowded } from '#framework/overload';
import { inBlocks } from '#simulation/in-blocks';
import type { Random, Simulator } from '#simulation/simulator';
import { DISCIPLINES } from '#simulation/station/disciplines';
import { StationRun, type StationSetup } from '#simulation/station/run';
import type { StationSnapshot } from '#simulation/station/snapshot';
import { queueMeans, type StationTotals, waitMeasures } from '#simulation/station/totals';
import { distributionsOf, type GeneralParams, isDeterministic } from './parameters';

function setupOf(params: GeneralParams, random: Random): StationSetup {
  const { lambda, meanService, servers } = params;
  const { interarrival, service } = distributionsOf(params);
  return {
    discipline: DISCIPLINES.fcfs,
    servers,
    speed: 1 / meanService,
    arrivalRate: lambda,
    interarrival: inBlocks(samplerOf(interarrival, random)),
    sizeOnStart: inBlocks(samplerOf(service, random)),
    deterministic: isDeterministic(params),
  };
}

export const simulator: Simulator<GeneralParams, StationTotals, StationSnapshot> = {
  start: (params, random) => new StationRun(setupOf, params, random, overcrowded),
  estimate(totals, { servers, meanService, service }) {
    const means = queueMeans(totals, servers, 1 / meanService);
    return {
      ...means,
      conditionalWait: waitMeasures(totals).conditionalWait,
      gammaWaitingTime: service ? null : means.meanWaitingTime,
    };
  },
  paths: () => ['Number in the system'],
  pace: ({ lambda }) => 2.5 / lambda,
};
