import { samplerOf } from '#distributions/samplers';
import { momentOf } from '#distributions/size-law';
import { overcrowded } from '#framework/overload';
import { AtRandom, InTurn } from '#simulation/one-server/in-turn';
import { OneServerRun, type OneServerSnapshot, type OneServerTotals, type Setup } from '#simulation/one-server/run';
import type { Server } from '#simulation/one-server/server';
import { LeastAttained, Sharing } from '#simulation/one-server/sharing';
import type { Random, Simulator } from '#simulation/simulator';
import { loadOf, type Policy, type SchedulingParams } from './parameters';

export const SERVERS: Record<Policy, (random: Random) => Server> = {
  fcfs: () => new InTurn(({ id }) => id, false),
  lcfs: () => new InTurn(({ id }) => -id, false),
  random: (random) => new AtRandom(random),
  ps: () => new Sharing(),
  plcfs: () => new InTurn(({ id }) => -id, true),
  sjf: () => new InTurn(({ size }) => size, false),
  psjf: () => new InTurn(({ size }) => size, true),
  srpt: () => new InTurn((_, left) => left, true),
  las: () => new LeastAttained(),
};

/** Rarer trials than this would give no estimate within any run's budget. */
const RAREST_PROBE = 100_000;

/** No job has exactly the size x, so one is tried now and then: seldom enough to cost about as much as the run itself. */
function probeOf(params: SchedulingParams): Setup['probe'] {
  const { jobSize, meanService, sizes, policy } = params;
  const spare = 1 - loadOf(params);
  const every = Math.ceil(
    4 + ((2 * jobSize) / meanService + momentOf(sizes, 2) / 2) / (policy === 'las' ? spare ** 1.5 : spare),
  );
  return spare > 0 && every < RAREST_PROBE ? { size: jobSize, every } : undefined;
}

export const simulator: Simulator<SchedulingParams, OneServerTotals, OneServerSnapshot> = {
  start(first, random) {
    const setupOf = (params: SchedulingParams): Setup => {
      const { policy, lambda, meanService, sizes } = params;
      const draw = samplerOf(sizes, random);
      return {
        rule: policy,
        server: () => SERVERS[policy](random),
        lambda,
        size: () => meanService * draw(),
        probe: probeOf(params),
      };
    };
    return new OneServerRun(setupOf, first, random, overcrowded);
  },
  estimate({ time, area, busy, done, doneSize, response, responseSquares, probes, probeResponse }, { jobSize }) {
    const mean = response / done;
    return {
      meanResponseTime: mean,
      responseTimeAtSize: probeResponse / probes,
      slowdown: probeResponse / probes / jobSize,
      meanWaitingTime: mean - doneSize / done,
      responseTimeDeviation: Math.sqrt(Math.max(responseSquares / done - mean * mean, 0)),
      meanJobs: area / time,
      utilization: busy / time,
    };
  },
  stuck: ({ sizeSquares, arrivals }, { sizes, meanService }) =>
    sizeSquares < (arrivals * momentOf(sizes, 2) * meanService ** 2) / 2
      ? 'Much of the delay comes from rare, very large jobs, and the run has met too few of them.'
      : null,
  paths: () => ['Number in the system'],
  pace: ({ lambda }) => 2 / lambda,
};
