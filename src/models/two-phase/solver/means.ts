import type { Work } from '#framework';
import { recentResults } from '#math/memo';
import { serviceOf, type TwoPhaseParams } from '../parameters';
import { averageOverCycle } from './cycle';
import { solveOneServer } from './one-server';
import { neverShortOfServers } from './plan';
import { responsiveCycle } from './responsive';
import { severalServersCycle } from './several-servers';
import { solveSwitching } from './switching';
import type { SteadyState, System } from './types';

export { CORNER } from './types';

/** Cached, so that a curve against the load is not solved again while the arrival rate is dragged. */
const remembered = recentResults<SteadyState>(1000);

function solveSystem(system: System, work: Work, budget?: number): SteadyState {
  if (system.p < 1) return solveSwitching(system, work, budget);
  if (system.c === 1) return solveOneServer(system);
  const cycle = neverShortOfServers(system) ? responsiveCycle(system) : severalServersCycle(system, work, budget);
  return averageOverCycle(system, cycle);
}

export function systemOf(params: TwoPhaseParams): System {
  return { lambda: params.lambda / params.mu, beta: params.beta / params.mu, ...serviceOf(params) };
}

/** The steady state of stable parameters. What takes more than `budget` steps is refused. */
export function steadyState(params: TwoPhaseParams, work: Work, budget?: number): SteadyState {
  const system = systemOf(params);
  return remembered(Object.values(system).join(), () => solveSystem(system, work, budget));
}
