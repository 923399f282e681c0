import { overcrowded } from '#framework/overload';
import { Blocking, InTurn } from '#simulation/one-server/in-turn';
import { OneServerRun, type OneServerSnapshot, type OneServerTotals, type Setup } from '#simulation/one-server/run';
import type { Server } from '#simulation/one-server/server';
import { Sharing } from '#simulation/one-server/sharing';
import { Smashing } from '#simulation/one-server/smashing';
import type { Simulator } from '#simulation/simulator';
import type { ContentionParams, Method } from './parameters';

export const SERVERS: Record<Method, () => Server> = {
  queueing: () => new InTurn(({ id }) => id, false),
  splitting: () => new Sharing(),
  blocking: () => new Blocking(),
  smashing: () => new Smashing(),
};

const setupOf = ({ method, lambda, hold }: ContentionParams): Setup => ({
  rule: method,
  server: SERVERS[method],
  lambda,
  size: () => hold,
});

export const simulator: Simulator<ContentionParams, OneServerTotals, OneServerSnapshot> = {
  start: (params, random) => new OneServerRun(setupOf, params, random, overcrowded),
  estimate: ({ time, arrivals, done, lost, doneSize, response }, { hold }) => ({
    throughput: done / time,
    successProbability: done / (done + lost),
    meanResponseTime: response / done,
    efficiency: doneSize / time,
    offeredLoad: (arrivals * hold) / time,
  }),
  paths: () => ['Requests present'],
  pace: ({ lambda, hold }) => 1.5 * Math.min(hold, 2 / lambda) + 0.5 / lambda,
};
