import { solveScenario } from '#scenario/answer';
import { simulateScenario } from '#scenario/simulate';
import type { Refused, ScenarioInput, Simulated, SimulateOptions, Solved } from '../scenario/answer-types.js';

export type * from '../scenario/answer-types.js';

/** The exact measures of a scenario, or the reason that it has none. */
export function solve(scenario: ScenarioInput): Promise<Solved | Refused> {
  return solveScenario(scenario);
}

/** A scenario's measures by simulation, each with the half-width of its 95% interval. */
export function simulate(scenario: ScenarioInput, options?: SimulateOptions): Promise<Simulated | Refused> {
  return simulateScenario(scenario, options);
}
